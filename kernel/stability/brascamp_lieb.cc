#include "kernel/stability/brascamp_lieb.h"

#include "kernel/fields/rational_field.h"
#include "kernel/stability/maximiser.h"

namespace ncrank {
namespace {

// The star quiver. Its weight is 1 at the centre, and -p_j at the tips.
Representation starOf(const Tuple& maps) {
  if (maps.empty()) throw Error("the list of maps is empty");
  Indices dims{maps.front().cols()};
  std::vector<Arrow> arrows;
  for (const Matrix& map : maps) {
    if (map.cols() != dims.front()) {
      throw Error("map ", dims.size(), " has ", map.cols(), " columns, but map 1 has ",
                  dims.front());
    }
    arrows.push_back({0, std::ssize(dims), map});
    dims.push_back(map.rows());
  }
  return {maps.front().field(), std::move(dims), std::move(arrows)};
}

Weight weightOnStar(const BrascampLiebDatum& datum) {
  if (std::ssize(datum.maps) != datum.exponents.cols()) {
    throw Error("there are ", datum.maps.size(), " maps but ", datum.exponents.cols(),
                " exponents");
  }
  for (Index j = 0; j < datum.exponents.cols(); ++j) {
    if (fmpq_sgn(as<fmpq>(datum.exponents.at(0, j))) < 0)
      throw Error("exponent ", j + 1, " is negative");
  }
  return integralWeight(joinCols(Matrix::scalar(rationals(), 1), -datum.exponents));
}

}  // namespace

bool isFinite(const BrascampLiebDatum& datum, Context& context) {
  const Representation star = starOf(datum.maps);
  const Weight weight = weightOnStar(datum);
  return fmpz_is_zero(valueOn(weight, star.dims()).get()) &&
         !positiveSubrepresentation(star, weight, context);
}

Subspace violatingSubspace(const BrascampLiebDatum& datum, Context& context) {
  const Representation star = starOf(datum.maps);
  return smallestMaximiser(star, weightOnStar(datum), context).front();
}

WeightCone finiteExponents(const Tuple& maps, const ConeGenerators& generatorsOf,
                           Context& context) {
  WeightCone cone = semistableCone(starOf(maps), generatorsOf, context);
  const auto negateTips = [](Indices& row) {
    for (size_t j = 1; j < row.size(); ++j) row[j] = -row[j];
  };
  negateTips(cone.equation);
  for (Indices& row : cone.inequalities) negateTips(row);
  return cone;
}

}  // namespace ncrank
