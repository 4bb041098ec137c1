#include "kernel/expressions/simplify/simplification.h"

#include "kernel/expressions/decide/decision.h"
#include "tests/kernel/common/expressions.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

std::string simplify(const std::string& fieldName, const std::string& source) {
  Parsed parsed(fieldName);
  const Index node = parsed(source);
  return simplified(parsed.expression, node, source, parsed.notation, parsed.context);
}

using Texts = std::vector<std::vector<std::string>>;

Texts invert(const std::string& fieldName, const Texts& rows) {
  Parsed parsed(fieldName);
  NodeMatrix entries;
  for (const auto& row : rows) {
    entries.emplace_back();
    for (const std::string& entry : row) entries.back().push_back(parsed(entry));
  }
  return inverseOfEntries(parsed.expression, entries, parsed.notation, parsed.context);
}

using Simplifying = OverField;

TEST_P(Simplifying, GivesTheClassicalShortForms) {
  EXPECT_EQ(simplify(GetParam(), "x-inv(inv(x)+inv(inv(y)-x))"), "x*y*x");
  EXPECT_EQ(simplify(GetParam(), "1+y*inv(1-x*y)*x"),
            GetParam() == "2" ? "inv(1+y*x)" : "inv(1-y*x)");
  EXPECT_EQ(simplify(GetParam(), "inv(x+x*inv(y)*x)+inv(x+y)"), "inv(x)");
  EXPECT_EQ(simplify(GetParam(), "(x*y)^6/(x*y)"), "(x*y)^5");
  EXPECT_EQ(simplify(GetParam(), "x^100000*x^-99999+0"), "x");
  EXPECT_EQ(simplify(GetParam(), "(x+y)^150"), "(x+y)^150");
  EXPECT_LE(simplify(GetParam(), "inv(x)+inv(x)*y*inv(w-z*inv(x)*y)*z*inv(x)").size(),
            std::string("inv(x-y*inv(w)*z)").size());
}

TEST_P(Simplifying, KeepsTheElementAndIsNeverLonger) {
  for (Index round = 0; round < 25; ++round) {
    Parsed parsed(GetParam());
    const Formula part = randomFormula(2 + round / 2, random_);
    const std::string source =
        parsed.textOf((rewritten(part) - randomFormula(round % 5, random_)) * inv(part));
    if (findUndefined(parsed.expression, parsed.context)) continue;
    const std::string result = simplify(GetParam(), source);
    EXPECT_LE(result.size(), source.size());
    EXPECT_TRUE(agreeAtAPoint(GetParam(), source, result)) << source << " as " << result;
  }
}

TEST_P(Simplifying, InvertsMatrices) {
  for (const Texts& matrix :
       {Texts{{"x", "y"}, {"z", "w"}}, Texts{{"0", "inv(x)"}, {"y*inv(z)", "1+w"}},
        Texts{{"0", "x", "y"}, {"-x", "0", "z"}, {"-y", "-z", "0"}}}) {
    const Texts inverted = invert(GetParam(), matrix);
    for (size_t i = 0; i < matrix.size(); ++i) {
      for (size_t j = 0; j < matrix.size(); ++j) {
        std::string sum = "0";
        for (size_t k = 0; k < matrix.size(); ++k)
          sum += text("+(", matrix[i][k], ")*(", inverted[k][j], ")");
        EXPECT_TRUE(agreeAtAPoint(GetParam(), sum, i == j ? "1" : "0")) << sum;
      }
    }
    if (matrix.size() == 2) {
      EXPECT_EQ(invert(GetParam(), inverted), matrix);
    }
  }
  EXPECT_TRUE(mentions(errorOf([&] {
                         invert(GetParam(), {{"1", "x"}, {"y", "y*x"}});
                       }),
                       "rank 1 of 2"));
}
INSTANTIATE_TEST_SUITE_P(Fields, Simplifying, testing::Values("Q", "2", "32003", "Qi", "Qt"),
                         nameOfField);

}  // namespace
}  // namespace ncrank
