#include "kernel/expressions/simplify/shaped_calculator.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(ShapedCalculators, CancelOnlyWhatCancelsAtAllSizes) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"B*inv(B'*B)*B'", "B*inv(B'*B)*B'"},
      {"(B*inv(B'*B)*B')^2", "B*inv(B'*B)*B'"},
      {"C*(1-B*inv(C*B)*C)", "0"},
      {"inv(P*A)*P*A*B", "B"}};
  for (const auto& [formula, expected] : cases) {
    Shaped parse;
    const Index node = parse(formula);
    Domain domain(parse.expression, parse.notation, parse.context);
    ShapedCalculator calculator(parse.expression, parse.notation, domain, 1);
    EXPECT_EQ(calculator.formOf(node)->text, expected);
    EXPECT_EQ(calculator.replacement(calculator.formOf(node), "inv(B')"), nullptr);
  }
}

}  // namespace
}  // namespace ncrank
