#include "kernel/quiver/maximiser.h"

#include <cmath>

#include "kernel/quiver/king.h"

namespace ncrank {
namespace {

// Below this size, an element costs less than the set-up of another block space.
constexpr double kSmallSize = 96;

// The weight times 2^exponent / unit, rounded down and up. With the smallest weight as the unit,
// the weights that equal it stay exact.
struct Rounding {
  Rounding(const Weight& weight, const Indices& dims, Index exponent)
      : below(dims.size()), above(dims.size()) {
    Integer unit;
    for (size_t v = 0; v < dims.size(); ++v) {
      if (dims[v] == 0 || fmpz_is_zero(weight[v].get())) continue;
      if (fmpz_is_zero(unit.get()) || fmpz_cmpabs(weight[v].get(), unit.get()) < 0)
        fmpz_abs(unit.get(), weight[v].get());
    }
    fmpz_mul_2exp(unit.get(), unit.get(), std::max<Index>(0, -exponent));
    for (size_t v = 0; v < dims.size(); ++v) {
      if (dims[v] == 0) continue;
      fmpz_mul_2exp(above[v].get(), weight[v].get(), std::max<Index>(0, exponent));
      fmpz_fdiv_q(below[v].get(), above[v].get(), unit.get());
      fmpz_cdiv_q(above[v].get(), above[v].get(), unit.get());
      const double copies = std::max(magnitude(below[v]), magnitude(above[v]));
      isCoarsest = isCoarsest && copies <= 1;
      size += copies * static_cast<double>(dims[v]) / 2;
    }
  }

  Weight below;
  Weight above;
  double size = 0;  // roughly that of the block spaces
  bool isCoarsest = true;
};

// For a weight that is zero on the whole. It is a convex combination of the rounded weight,
// balanced at each of the vertices that were rounded. So semistability for all of those proves it.
// On a wall they fail, but show a subrepresentation of weight zero, and the two halves decide.
bool provesSemistable(const Representation& representation, const Weight& weight,
                      const Rounding& rounding, double exactSize, bool& mayHalve,
                      Context& context) {
  const Indices& dims = representation.dims();
  double budget = std::pow(exactSize, 3) / 4;
  for (size_t v = 0; v < dims.size(); ++v) {
    if (fmpz_equal(rounding.below[v].get(), rounding.above[v].get())) continue;
    Weight indicator(dims.size());
    indicator[v] = Integer(1);
    const KingSpace neighbour(representation, balanced(rounding.above, indicator, dims));
    budget -= std::pow(neighbour.size(), 3);
    if (budget < 0) return false;
    const Subrepresentation part = neighbour.smallestMaximiser(context);
    if (totalOf(dimensionsOf(part)) == 0) continue;
    if (!fmpz_is_zero(valueOn(weight, dimensionsOf(part)).get()) || !std::exchange(mayHalve, false))
      return false;
    const auto isSemistable = [&](const Representation& half) {
      return totalOf(dimensionsOf(smallestMaximiser(half, weight, context))) == 0;
    };
    return isSemistable(representation.restrictedTo(part)) &&
           isSemistable(representation.quotientBy(part));
  }
  return true;
}

}  // namespace

Subrepresentation smallestMaximiser(const Representation& representation, const Weight& weight,
                                    Context& context) {
  const Indices& dims = representation.dims();
  const KingSpace exact(representation, weight);
  if (exact.size() <= kSmallSize) return exact.smallestMaximiser(context);

  Index exponent = 0;
  for (Rounding start(weight, dims, 0); start.size > 2 * kSmallSize && !start.isCoarsest;) {
    start = Rounding(weight, dims, --exponent);
  }
  bool mayHalve = true;
  for (;; ++exponent) {
    const Rounding rounding(weight, dims, exponent);
    if (2 * rounding.size > exact.size()) return exact.smallestMaximiser(context);
    // The smallest maximiser grows with the weight, so the answer lies between these two.
    const Subrepresentation upper =
        KingSpace(representation, rounding.above).smallestMaximiser(context);
    const Representation inner = representation.restrictedTo(upper);
    const Subrepresentation lower = KingSpace(inner, rounding.below).smallestMaximiser(context);
    const Representation between = inner.quotientBy(lower);
    if (between.dims() != dims) {
      return fromRestriction(upper,
                             fromQuotient(lower, smallestMaximiser(between, weight, context)));
    }
    if (fmpz_is_zero(valueOn(weight, dims).get()) &&
        provesSemistable(representation, weight, rounding, exact.size(), mayHalve, context)) {
      return representation.zero();
    }
  }
}

}  // namespace ncrank
