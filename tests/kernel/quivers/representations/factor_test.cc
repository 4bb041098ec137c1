#include "kernel/quivers/representations/factor.h"

#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(FactorsOfFiltrations, AreSemistableAndBadStepsAreRefused) {
  Random random(1);
  const Representation whole = randomRepresentation(fieldNamed("Q"), wildQuiver({5, 2, 3}), random);
  const PlainSlope slope{{3, 0, 9}, {1, 1, 1}};
  Context context = contextFor(Method::kRandom);
  std::vector<Subrepresentation> steps = stepsOf(whole, harderNarasimhan(whole, slope, context));
  ASSERT_GT(steps.size(), 1U);
  Index total = 0;
  for (const Representation& factor : factorsOf(whole, steps)) {
    EXPECT_TRUE(isSemistable(factor, slope, context));
    total += totalOf(factor.dims());
  }
  EXPECT_EQ(total, 10);
  std::swap(steps[0], steps[1]);
  EXPECT_TRUE(mentions(errorOf([&] { factorsOf(whole, steps); }), "step 2 does not contain"));
  steps[0] = whole.zero();
  steps[0][0] = whole.whole()[0];
  EXPECT_TRUE(mentions(errorOf([&] { factorsOf(whole, steps); }),
                       "step 1: this is no subrepresentation: arrow 1"));
}

}  // namespace
}  // namespace ncrank
