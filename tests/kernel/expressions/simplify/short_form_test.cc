#include "kernel/expressions/simplify/short_form.h"

#include "tests/kernel/common/expressions.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(ShortForms, TidyWhatCanBeSeen) {
  const Notation notation = notationOver("Q");
  const Forms forms(fieldNamed("Q"), notation);
  const auto term = [&](long coefficient, const Indices& word) {
    return forms.monomial(Matrix::scalar(fieldNamed("Q"), coefficient), word);
  };
  const FormPtr sum = forms.sum({term(-1, {}), term(2, {0, 0, 1}), term(-1, {0, 0, 1})});
  EXPECT_EQ(sum->text, "x^2*y-1");
  EXPECT_EQ(forms.product(forms.product(sum, sum), term(2, {}))->text, "2*(x^2*y-1)^2");
  EXPECT_EQ(forms.product(forms.inverse(sum), sum)->text, "1");
  EXPECT_EQ(forms.inverse(forms.inverse(sum))->text, sum->text);
  EXPECT_EQ(forms.inverse(term(1, {0, 1}))->text, "inv(x*y)");
}

}  // namespace
}  // namespace ncrank
