#include "kernel/expressions/decide/shaped_decision.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using Verdict = Decision::Verdict;

TEST(ShapedDecisions, AgreeWithValuesAtAllKindsOfSizes) {
  const std::string gain = "P*C'*inv(C*P*C'+R)";
  const std::string projection = "B*inv(B'*B)*B'";
  const std::vector<std::pair<std::string, bool>> claims{
      {"inv(A+B*D*C)-inv(A)+inv(A)*B*inv(inv(D)+C*inv(A)*B)*C*inv(A)", true},
      {gain + "-inv(inv(P)+C'*inv(R)*C)*C'*inv(R)", true},
      {text("(1-", gain, "*C)*P*(1-", gain, "*C)'+", gain, "*R*(", gain, ")'-(1-", gain, "*C)*P"),
       true},
      {"inv(1+B*C)*B-B*inv(1+C*B)", true},
      {text("(", projection, ")^2-", projection), true},
      {projection + "-1", false},
      {"inv(C*B)*C-inv(B'*B)*B'", false},
      {"C'*inv(C*C')*C-1", false},
      {"A*P-(P*A)'", false},
      {"inv(A+u*v')-inv(A)+inv(A)*u*inv(1+u'*inv(A')*v)*v'*inv(A)", true},
      {"u'*A*v-v'*A*u", false}};
  Random random(1);
  for (const auto& [formula, holds] : claims) {
    for (const char* field : {"Q", "2", "3"}) {
      Shaped parse(formula.find('u') == std::string::npos ? kFreeShapes : kUsualShapes, field);
      const Index node = parse(formula);
      EXPECT_EQ(decideShaped(parse.expression, node, parse.notation, parse.context).verdict,
                holds ? Verdict::kZero : Verdict::kNonZero)
          << formula;
      if (holds) continue;
      Assignment witness;
      for (Matrix& letter : shapedWitness(parse.expression, node, parse.notation, parse.context))
        witness[parse.notation.letters[witness.size()]] = std::move(letter);
      EXPECT_FALSE(valueOfText(formula, witness, 1).value().isZero()) << formula;
    }
    bool seemsZero = true;
    for (const Index m : {2, 3, 4}) {
      const std::optional<Matrix> value = valueOfText(formula, randomLetters(3, m, random), 1);
      seemsZero = seemsZero && (!value || value->isZero());
    }
    EXPECT_EQ(seemsZero, holds) << formula;
  }
}

TEST(ShapedDecisions, FindWhatIsUndefinedAtAllSizes) {
  for (const char* formula :
       {"inv(P-P')", "inv(B'*(1-B*inv(B'*B)*B')*B)", "A+inv(0)", "inv(u'*v-v'*u)"}) {
    Shaped parse(kUsualShapes);
    parse(formula);
    EXPECT_TRUE(findUndefinedShaped(parse.expression, parse.notation, parse.context).has_value())
        << formula;
  }
}

TEST(ShapedDecisions, SayWhenAFixedSizeLeavesNeitherProof) {
  Shaped parse("A, D, P: 2 x 2");
  const Index hall = parse("[[A,D]^2,P]");
  EXPECT_TRUE(mentions(
      errorOf([&] { decideShaped(parse.expression, hall, parse.notation, parse.context); }),
      "no proof was found, and no witness"));
}

}  // namespace
}  // namespace ncrank
