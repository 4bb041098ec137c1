#include "kernel/structure/meataxe/lifted_split.h"

#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(LiftedSplits, FindAHiddenEigenspaceAndLeaveAnIrreducibleMatrixWhole) {
  Random random(1);
  Context context = contextFor(Method::kRandom);
  const auto attempt = [&](const Rows& map) {
    const Representation loop = hidden(loopsOf({matrixOf(fieldNamed("Q"), map)}), random);
    const LiftedAttempt outcome =
        splitByCycle(Localisation::of(loop, {}, context).value(), 1, Mixture::kGeneric, random);
    EXPECT_TRUE(!outcome.sub || !loop.arrowLeaving(*outcome.sub));
    return outcome;
  };
  EXPECT_EQ(dimensionsOf(attempt({{0, 2, 0}, {1, 0, 0}, {0, 0, 3}}).sub.value()), Indices{1});
  const LiftedAttempt cubic = attempt({{0, 0, 2}, {1, 0, 0}, {0, 1, 0}});
  EXPECT_TRUE(!cubic.sub && cubic.hint == LiftedAttempt::Hint::kSimple);
}

TEST(LiftedSplits, FindTheSocleUnlessItIsTheWhole) {
  Random random(1);
  Context context = contextFor(Method::kRandom);
  const auto socleOf = [&](const Rows& map) {
    const Representation loop = hidden(loopsOf({matrixOf(fieldNamed("Q"), map)}), random);
    return splitBySocle(Localisation::of(loop, {}, context).value(), random);
  };
  // A Jordan block of size 2 has one eigenvector, and the square root of 2 a simple plane.
  EXPECT_EQ(dimensionsOf(socleOf({{1, 1, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, 2}, {0, 0, 1, 0}}).value()),
            Indices{3});
  EXPECT_FALSE(socleOf({{1, 1}, {0, 2}}));
}

}  // namespace
}  // namespace ncrank
