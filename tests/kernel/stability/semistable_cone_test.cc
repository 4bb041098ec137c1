#include "kernel/stability/semistable_cone.h"

#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// The generators here are all small weights in the cone. tests/singular/procedures/cones.sing uses
// gfanlib.
TEST(ConesOfWeights, OfThreePointsOnALineAreTheTriangleInequalities) {
  const auto smallWeightsIn = [](const WeightCone& cone) {
    std::vector<Weight> weights;
    for (Index code = 0; code < 5 * 5 * 5; ++code) {
      const Indices points{code % 5, code / 5 % 5, code / 25};
      const Weight weight =
          weightOf({2 * points[0], 2 * points[1], 2 * points[2], -totalOf(points)});
      if (std::ranges::all_of(cone.inequalities, [&](const Indices& row) {
            return fmpz_sgn(valueOn(weight, row).get()) >= 0;
          })) {
        weights.push_back(weight);
      }
    }
    return weights;
  };
  Random random(1);
  const Representation points =
      randomRepresentation(fieldNamed("32003"), subspaceQuiver({1, 1, 1, 2}), random);
  Context context = contextFor(Method::kRandom);
  // Of the 125 triples, 3 * 20 have one entry above the sum of the others.
  EXPECT_EQ(smallWeightsIn(semistableCone(points, smallWeightsIn, context)).size(), 125U - 60);
}

}  // namespace
}  // namespace ncrank
