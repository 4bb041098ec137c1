#include "kernel/stability/cutting_planes.h"

#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(CuttingPlanesMethod, DecidesWeightsNextToAWall) {
  Random random(1);
  for (const NearWall& wall : nearWalls()) {
    const Representation star =
        randomRepresentation(fieldNamed("32003"), subspaceQuiver(wall.dims), random);
    PathSpans spans(star);
    Context context = contextFor(Method::kRandom);
    const auto better = compareWithTheEnds(spans, weightOf(wall.theta), 1e9, context).better;
    ASSERT_EQ(!better, wall.isSemistable);
    if (!better) continue;
    EXPECT_EQ(star.arrowLeaving(*better), std::nullopt);
    EXPECT_GT(fmpz_sgn(valueOn(weightOf(wall.theta), dimensionsOf(*better)).get()), 0);
  }
}

}  // namespace
}  // namespace ncrank
