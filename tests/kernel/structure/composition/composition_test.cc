#include "kernel/structure/composition/composition.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

Representation loopsOver(const char* name, const std::vector<Rows>& maps) {
  std::vector<Arrow> loops;
  for (const Rows& map : maps) loops.push_back({0, 0, matrixOf(fieldNamed(name), map)});
  return {fieldNamed(name), {std::ssize(maps.front())}, loops};
}

// x^4 - 10 x^2 + 1 is irreducible, but splits modulo every prime.
TEST(CompositionFactors, AreProvedWhereNoPrimeCanDoIt) {
  Context context = contextFor(Method::kRandom);
  const Representation field =
      loopsOver("Q", {{{0, 0, 0, -1}, {1, 0, 0, 0}, {0, 1, 0, 10}, {0, 0, 1, 0}}});
  const auto factors = compositionFactors(field, {}, context);
  ASSERT_EQ(factors.size(), 1);
  EXPECT_TRUE(factors.front().isProved);
  EXPECT_FALSE(isAbsolutelySimple(field, {}, context));
}

TEST(CompositionFactors, OfTheQuaternionsDependOnTheField) {
  Context context = contextFor(Method::kRandom);
  const std::vector<Rows> quaternions{{{0, -1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, -1}, {0, 0, 1, 0}},
                                      {{0, 0, -1, 0}, {0, 0, 0, 1}, {1, 0, 0, 0}, {0, -1, 0, 0}}};
  const auto overQ = compositionFactors(loopsOver("Q", quaternions), {}, context);
  ASSERT_EQ(overQ.size(), 1);
  EXPECT_TRUE(overQ.front().isProved);
  EXPECT_FALSE(isAbsolutelySimple(loopsOver("Q", quaternions), {}, context));
  EXPECT_EQ(compositionFactors(loopsOver("Qi", quaternions), {}, context).size(), 2);
  const auto overF3 = compositionFactors(loopsOver("3", quaternions), {}, context);
  ASSERT_EQ(overF3.size(), 2);
  EXPECT_TRUE(isAbsolutelySimple(overF3.front().factor.representation, {}, context));
}

}  // namespace
}  // namespace ncrank
