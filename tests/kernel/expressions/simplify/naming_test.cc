#include "kernel/expressions/simplify/naming.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Names, GoToWhatRepeatsAndSkipThoseThatAreTaken) {
  const Shaped parse;
  const Forms forms(parse.expression.field, parse.notation);
  const FormPtr gain = forms.product(forms.inverse(forms.letter(0)), forms.letter(1));
  const NamedFormulas named =
      withNames({forms.product(forms.letter(2), gain), forms.product(gain, forms.letter(3))}, forms,
                "S", {"S1"});
  EXPECT_EQ(named.results, (std::vector<std::string>{"C*S2", "S2*D"}));
  EXPECT_EQ(named.definitions,
            (std::vector<std::pair<std::string, std::string>>{{"S2", "inv(A)*B"}}));
}

}  // namespace
}  // namespace ncrank
