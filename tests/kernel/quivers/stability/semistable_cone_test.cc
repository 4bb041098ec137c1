#include "kernel/quivers/stability/semistable_cone.h"

#include "kernel/arithmetic/polyhedra/cone.h"
#include "kernel/structure/summands/splitting.h"
#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// Horn's cone has 8 and 18 rays for n = 3 and 4.
TEST(ConesOfWeights, OfThreeFlagsAreHorns) {
  Random random(1);
  for (const auto& [n, rays] : {std::pair<Index, size_t>{2, 3}, {3, 8}, {4, 18}}) {
    const Representation flags = randomRepresentation(fieldNamed("32003"), threeFlags(n), random);
    Context context = contextFor(Method::kRandom);
    Cone cone(flags.vertices());
    cone.cut(flags.dims());
    for (const Indices& row : semistableCone(flags, context, directParts).inequalities)
      cone.cut(row);
    Indices opposite = flags.dims();
    for (Index& dim : opposite) dim = -dim;
    cone.cut(opposite);
    EXPECT_EQ(cone.rays().size(), rays);
  }
}

}  // namespace
}  // namespace ncrank
