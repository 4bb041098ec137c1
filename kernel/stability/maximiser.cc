#include "kernel/stability/maximiser.h"

#include <cmath>

#include "kernel/rank/solve.h"
#include "kernel/stability/closure.h"
#include "kernel/stability/cutting_planes.h"
#include "kernel/stability/king.h"
#include "kernel/stability/line.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

enum class Wanted { kSmallestMaximiser, kAnyPositive };

// Below this size, an element costs less than the set-up of another block space.
constexpr double kSmallSize = 96;

// The weight times 2^exponent / unit, rounded down and up. With the smallest weight as the unit,
// the weights that equal it stay exact.
struct Rounding {
  Rounding(const Weight& weight, const Indices& dims, Index exponent)
      : below(weight.size()), above(weight.size()) {
    Integer unit;
    for (const Integer& entry : weight) {
      if (fmpz_is_zero(entry.get())) continue;
      if (fmpz_is_zero(unit.get()) || fmpz_cmpabs(entry.get(), unit.get()) < 0)
        fmpz_abs(unit.get(), entry.get());
    }
    fmpz_mul_2exp(unit.get(), unit.get(), std::max<Index>(0, -exponent));
    for (size_t v = 0; v < weight.size(); ++v) {
      fmpz_mul_2exp(above[v].get(), weight[v].get(), std::max<Index>(0, exponent));
      fmpz_fdiv_q(below[v].get(), above[v].get(), unit.get());
      fmpz_cdiv_q(above[v].get(), above[v].get(), unit.get());
      isCoarsest = isCoarsest && magnitude(below[v]) <= 1 && magnitude(above[v]) <= 1;
    }
    size = std::max(blockSize(below, dims), blockSize(above, dims));
  }

  Weight below;
  Weight above;
  double size;
  bool isCoarsest = true;
};

Subrepresentation maximise(const Representation& representation, const Weight& weight,
                           Wanted wanted, Context& context);

// The smallest maximiser grows with the weight, so those of two roundings enclose it. With many
// vertices that removes most of them for a few block spaces. Nothing if it removes none.
std::optional<Subrepresentation> byRounding(PathSpans& spans, const Weight& weight,
                                            double exactSize, Wanted wanted, Context& context) {
  const Representation& representation = spans.representation();
  const Indices& dims = representation.dims();
  const double largest = std::min(exactSize / 2, 4 * static_cast<double>(totalOf(dims)));
  Index exponent = 0;
  for (Rounding start(weight, dims, 0); start.size > 2 * kSmallSize && !start.isCoarsest;) {
    start = Rounding(weight, dims, --exponent);
  }
  for (;; ++exponent) {
    const Rounding rounding(weight, dims, exponent);
    if (rounding.size > largest) return std::nullopt;
    const Subrepresentation upper = KingSpace(spans, rounding.above).smallestMaximiser(context);
    const Representation inner = representation.restrictedTo(upper);
    PathSpans innerSpans(inner);
    const Subrepresentation lower =
        KingSpace(inner.dims() == representation.dims() ? spans : innerSpans, rounding.below)
            .smallestMaximiser(context);
    if (wanted == Wanted::kAnyPositive && totalOf(dimensionsOf(lower)) > 0) {
      return fromRestriction(upper, lower);
    }
    const Representation between = inner.quotientBy(lower);
    if (between.dims() == representation.dims()) continue;
    return fromRestriction(upper, fromQuotient(lower, maximise(between, weight, wanted, context)));
  }
}

Subrepresentation wholeOn(const Representation& representation, const std::vector<bool>& vertices) {
  Subrepresentation sub = representation.zero();
  for (size_t v = 0; v < sub.size(); ++v) {
    if (vertices[v]) sub[v] = Subspace::whole(representation.field(), representation.dims()[v]);
  }
  return sub;
}

// Along an invertible arrow, the dimension of a subrepresentation cannot fall. If those arrows
// alone give the same heaviest closed set, it is the maximiser. Otherwise it may at least be a
// better start than zero or the whole.
struct ClosedSetBound {
  ClosedSetBound(const Representation& representation, const Weight& weight) {
    const Indices& dims = representation.dims();
    Weight values = weight;
    for (size_t v = 0; v < dims.size(); ++v) fmpz_mul_ui(values[v].get(), values[v].get(), dims[v]);
    std::vector<std::pair<Index, Index>> all;
    std::vector<std::pair<Index, Index>> invertible;
    for (const Arrow& arrow : representation.arrows()) {
      all.emplace_back(arrow.tail, arrow.head);
      if (dims[arrow.tail] == dims[arrow.head] && exactRank(arrow.map) == dims[arrow.tail]) {
        invertible.push_back(all.back());
      }
    }
    const std::vector<bool> closed = heaviestClosedSet(values, all);
    sub = wholeOn(representation, closed);
    isMaximiser = heaviestClosedSet(values, invertible) == closed;
  }

  Subrepresentation sub;
  bool isMaximiser;
};

// For a proper subrepresentation whose own maximiser is not zero. That lies in the whole's.
Subrepresentation startingFrom(const Subrepresentation& better,
                               const Representation& representation, const Weight& weight,
                               Wanted wanted, Context& context) {
  if (wanted == Wanted::kAnyPositive) return better;
  const Subrepresentation part = fromRestriction(
      better, maximise(representation.restrictedTo(better), weight, wanted, context));
  return fromQuotient(part, maximise(representation.quotientBy(part), weight, wanted, context));
}

Subrepresentation maximiseConnected(const Representation& representation, const Weight& weight,
                                    Wanted wanted, Context& context) {
  // Smaller quivers gain more from the block space's arithmetic modulo primes.
  constexpr Index kLongLine = 8;
  constexpr Index kManyVertices = 12;
  const Indices& dims = representation.dims();
  const bool wholeGains = fmpz_sgn(valueOn(weight, dims).get()) > 0;
  if (wholeGains && wanted == Wanted::kAnyPositive) return representation.whole();
  if (representation.vertices() >= kLongLine) {
    if (auto found = maximiserOnALine(representation, weight)) return std::move(*found);
  }
  const bool many = representation.vertices() >= kManyVertices;
  if (many && blockSize(weight, dims) > 4 * kSmallSize) {
    const ClosedSetBound closed(representation, weight);
    if (closed.isMaximiser) return closed.sub;
    const Index dimension = totalOf(dimensionsOf(closed.sub));
    if (dimension > 0 && dimension < totalOf(dims)) {
      return startingFrom(closed.sub, representation, weight, wanted, context);
    }
  }
  PathSpans spans(representation);
  const KingSpace exact(spans, weight);
  // The deterministic method has to write out a generator for each pair of copies.
  const double effort = exact.size() * (context.method == Method::kDeterministic ? 16 : 1);
  if (effort > kSmallSize) {
    if (many) {
      if (auto found = byRounding(spans, weight, exact.size(), wanted, context))
        return std::move(*found);
    }
    const CuttingOutcome outcome = compareWithTheEnds(spans, weight, effort, context);
    if (outcome.better)
      return startingFrom(*outcome.better, representation, weight, wanted, context);
    if (outcome.isDecided) return wholeGains ? representation.whole() : representation.zero();
  }
  const ProvedSoFar proved(
      [&] { return text("nothing; one shrunk subspace in size ", exact.size(), " decides it"); });
  if (effort > kSmallSize) report(text("one block space, of size ", exact.size()));
  return exact.smallestMaximiser(context);
}

// If any positive one is wanted, zero means that there is none.
Subrepresentation maximise(const Representation& representation, const Weight& weight,
                           Wanted wanted, Context& context) {
  Subrepresentation result = representation.zero();
  for (const Indices& vertices : representation.components()) {
    Subrepresentation part =
        maximiseConnected(representation.on(vertices), weightOn(weight, vertices), wanted, context);
    const bool found = totalOf(dimensionsOf(part)) > 0;
    for (size_t k = 0; k < vertices.size(); ++k) result[vertices[k]] = std::move(part[k]);
    if (found && wanted == Wanted::kAnyPositive) break;
  }
  return result;
}

}  // namespace

Subrepresentation smallestMaximiser(const Representation& representation, const Weight& weight,
                                    Context& context) {
  return maximise(representation, weight, Wanted::kSmallestMaximiser, context);
}

std::optional<Subrepresentation> positiveSubrepresentation(const Representation& representation,
                                                           const Weight& weight, Context& context) {
  Subrepresentation found = maximise(representation, weight, Wanted::kAnyPositive, context);
  if (totalOf(dimensionsOf(found)) == 0) return std::nullopt;
  return found;
}

}  // namespace ncrank
