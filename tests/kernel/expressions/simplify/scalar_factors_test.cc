#include "kernel/expressions/simplify/scalar_factors.h"

#include "kernel/expressions/simplify/simplification.h"
#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(ScalarFactors, CancelAcrossInverses) {
  for (const auto& [formula, expected] : std::vector<std::pair<std::string, std::string>>{
           {"a*inv(a*A)", "inv(A)"},
           {"inv(a*P)*P*u", "u*inv(a)"},
           {"inv(B'*inv(a*P)*B)*B'*inv(a*P)*u", "inv(B'*inv(P)*B)*B'*inv(P)*u"},
           {"(a*u)*(a*u)'/((a*u)'*(a*u))", "u*inv(u'*u)*u'"},
           {"A*(u'*v)*P/(v'*u)", "A*P"}}) {
    Shaped parse(kUsualShapes);
    const Index node = parse(formula);
    const std::string result =
        simplified(parse.domain(), node, formula, std::nullopt).results.front();
    EXPECT_LE(result.size(), expected.size()) << result;
    EXPECT_TRUE(Shaped(kUsualShapes).isZero(text(result, "-", expected))) << result;
  }
}

}  // namespace
}  // namespace ncrank
