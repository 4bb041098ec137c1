#include "kernel/expressions/syntax/latex.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Latex, ShowsAFormulaAsItWasWritten) {
  Shaped parse(kUsualShapes);
  const auto latex = [&](const char* formula) {
    const Index node = parse(formula);
    return latexOf(parse.expression, {{node}}, parse.notation);
  };
  EXPECT_EQ(latex("1-B*inv(B'B)B'"), R"(I - B \left(B^{\top} B\right)^{-1} B^{\top})");
  EXPECT_EQ(latex("-0.5*(A+P)^3*A^-2+(A*P)'"),
            R"(-\frac{1}{2} \left(A + P\right)^{3} A^{-2} + \left(A P\right)^{\top})");
  EXPECT_EQ(latex("1+u'*v"), R"(1 + u^{\top} v)");
}

TEST(Latex, HasSubscriptsGreekLettersAndMatrices) {
  Parsed parse("Q");
  parse.notation.letters = {"x(1)(2)", "Sigma", "K1", "gain"};
  const NodeMatrix entries{{parse("x(1)(2)"), parse("Sigma")}, {parse("K1"), parse("2gain")}};
  EXPECT_EQ(latexOf(parse.expression, entries, parse.notation),
            R"(\begin{pmatrix} x_{1,2} & \Sigma \\ K_{1} & 2 \mathit{gain} \end{pmatrix})");
}

}  // namespace
}  // namespace ncrank
