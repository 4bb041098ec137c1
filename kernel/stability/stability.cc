#include "kernel/stability/stability.h"

#include <algorithm>

#include "kernel/quiver/spin.h"
#include "kernel/stability/maximiser.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

void checkSlope(const Representation& representation, const Slope& slope) {
  for (const auto& [name, values] :
       {std::pair("theta", &slope.theta), std::pair("kappa", &slope.kappa)}) {
    if (std::ssize(*values) != representation.vertices()) {
      throw Error(name, " has ", values->size(), " entries, but the quiver has ",
                  representation.vertices(), " vertices");
    }
  }
  for (Index v = 0; v < representation.vertices(); ++v) {
    const int sign = fmpz_sgn(slope.kappa[v].get());
    if (sign <= 0) {
      throw Error("kappa must be positive, but entry ", v + 1, " is ",
                  sign == 0 ? "0" : "negative");
    }
  }
}

// The step of the factor's filtration that holds the slopes larger than its own. Nothing if that is
// zero, which means semistable.
std::optional<Subrepresentation> steeperPart(const Factor& factor, const Slope& slope,
                                             Context& context) {
  const Indices& dims = factor.representation.dims();
  const Weight excess = balanced(weightOn(slope.theta, factor.vertices),
                                 weightOn(slope.kappa, factor.vertices), dims);
  Subrepresentation part = smallestMaximiser(factor.representation, excess, context);
  const Index dimension = totalOf(dimensionsOf(part));
  report(text("total dimension ", totalOf(dims),
              dimension == 0 ? ": semistable" : text(": a steeper part of dimension ", dimension)));
  if (dimension == 0) return std::nullopt;
  return part;
}

// Splits the steepest open factor until `wanted` are semistable, or all.
Filtration firstFactors(const Representation& representation, const Slope& slope, size_t wanted,
                        Context& context) {
  checkSlope(representation, slope);
  Filtration finished;
  Filtration open;  // the steepest last
  if (totalOf(representation.dims()) > 0) open.push_back(Factor::of(representation));
  const ProvedSoFar proved([&] {
    if (finished.size() + open.size() == 1) return std::string("no step of the filtration");
    Indices totals;
    for (const Factor& factor : finished) totals.push_back(totalOf(factor.representation.dims()));
    for (auto factor = open.rbegin(); factor + 1 != open.rend(); ++factor) {
      totals.push_back(totalOf(factor->representation.dims()));
    }
    std::partial_sum(totals.begin(), totals.end(), totals.begin());
    return text("it is not semistable, the filtration has steps of the total dimensions ",
                listed(totals), ", and the first ", finished.size(), " factors are final");
  });
  while (!open.empty() && finished.size() < wanted) {
    const std::optional<Subrepresentation> part = steeperPart(open.back(), slope, context);
    if (!part) {
      finished.push_back(std::move(open.back()));
      open.pop_back();
      continue;
    }
    Factor steeper = open.back().within(*part);
    open.back() = open.back().beyond(*part);
    open.push_back(std::move(steeper));
  }
  return finished;
}

}  // namespace

Weight excessOver(const Representation& representation, const Slope& slope) {
  checkSlope(representation, slope);
  return balanced(slope.theta, slope.kappa, representation.dims());
}

bool isSemistable(const Representation& representation, const Slope& slope, Context& context) {
  return !positiveSubrepresentation(representation, excessOver(representation, slope), context);
}

Subrepresentation maximalDestabilising(const Representation& representation, const Slope& slope,
                                       Context& context) {
  Subrepresentation sub = representation.zero();
  for (const Factor& factor : firstFactors(representation, slope, 1, context)) factor.addTo(sub);
  return sub;
}

Filtration harderNarasimhan(const Representation& representation, const Slope& slope,
                            Context& context) {
  return firstFactors(representation, slope, SIZE_MAX, context);
}

std::vector<SkyscraperFactor> skyscraperFactors(const Representation& representation, Index vertex,
                                                Context& context) {
  if (representation.dims()[vertex] == 0) return {};
  // The factors of positive slope make up what the space at the vertex generates.
  Subrepresentation seeds = representation.zero();
  seeds[vertex] = Subspace::whole(representation.field(), representation.dims()[vertex]);
  Slope slope{Weight(representation.vertices()), Weight(representation.vertices(), Integer(1))};
  slope.theta[vertex] = Integer(1);

  std::vector<SkyscraperFactor> factors;
  for (const Factor& factor : harderNarasimhan(
           representation.restrictedTo(Spin(representation, seeds).spaces()), slope, context)) {
    const Indices& dims = factor.representation.dims();
    const auto place = std::ranges::find(factor.vertices, vertex);
    ensure(place != factor.vertices.end(), "what a vertex generates has no quotient without it");
    factors.push_back({dims[place - factor.vertices.begin()], totalOf(dims)});
  }
  return factors;
}

}  // namespace ncrank
