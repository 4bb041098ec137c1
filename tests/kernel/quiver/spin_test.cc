#include "kernel/quiver/spin.h"

#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Spins, AgreeWithGeneratedBy) {
  Random random(1);
  const QuiverShape shape{{4, 5, 3}, {{0, 1}, {1, 2}, {2, 0}, {1, 1}}};
  for (int round = 0; round < 50; ++round) {
    const Representation representation = randomRepresentation(fieldNamed("2"), shape, random);
    const Matrix seed = smallRandomMatrix(representation.field(), 1, 4, random);
    Subrepresentation seeds = representation.zero();
    seeds[0].insert(seed);
    Spin spin(representation);
    spin.add(0, seed);
    EXPECT_EQ(dimensionsOf(spin.spaces()), dimensionsOf(representation.generatedBy(seeds)));
    EXPECT_TRUE(isClosed(representation, spin.spaces(), 1));
    EXPECT_TRUE(isClosed(representation.dual(), killedBy(spin.spaces()), 1));
  }
}

}  // namespace
}  // namespace ncrank
