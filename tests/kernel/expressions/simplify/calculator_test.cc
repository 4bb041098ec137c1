#include "kernel/expressions/simplify/calculator.h"

#include "tests/kernel/common/expressions.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Calculating, ShortensPartsAndRemembersTheShorterOfTwoFormulas) {
  Parsed parsed("Q");
  Calculator calculator(parsed.expression, parsed.notation, parsed.context);
  EXPECT_EQ(calculator.form(parsed("inv(z)+w*(1+y*inv(1-x*y)*x)"))->text, "inv(z)+w*inv(1-y*x)");
  EXPECT_EQ(calculator.form(parsed("x*inv(1-y*x)"))->text, "x*inv(1-y*x)");
  EXPECT_EQ(calculator.form(parsed("x+x*y*inv(1-x*y)*x"))->text.size(), 12U);
}

}  // namespace
}  // namespace ncrank
