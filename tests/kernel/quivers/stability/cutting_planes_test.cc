#include "kernel/quivers/stability/cutting_planes.h"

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
    const Subrepresentation gain = gainOrTie(spans, weightOf(wall.theta), {}, context).value();
    EXPECT_EQ(star.arrowLeaving(gain), std::nullopt);
    EXPECT_EQ(signOn(weightOf(wall.theta), dimensionsOf(gain)), wall.isSemistable ? 0 : 1);
  }
}

// Modulo the first prime the two points coincide, and are too heavy together.
TEST(CuttingPlanesMethod, IsNotMisledByAnUnluckyPrime) {
  const FieldPtr field = fieldNamed("Q");
  const long prime = fmpz_get_si(workingMap(field, 0, 0)->target()->characteristic().get());
  const Representation star(field, {1, 1, 1, 2},
                            {{0, 3, matrixOf(field, {{1}, {0}})},
                             {1, 3, matrixOf(field, {{1}, {prime}})},
                             {2, 3, matrixOf(field, {{0}, {1}})}});
  PathSpans spans(star);
  Context context = contextFor(Method::kRandom);
  EXPECT_EQ(totalOf(dimensionsOf(
                gainOrTie(spans, weightOf({700, 701, 599, -1000}), {}, context).value())),
            0);
}

}  // namespace
}  // namespace ncrank
