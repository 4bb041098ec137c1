#include "kernel/expressions/decide/shaped_point.h"

#include "kernel/rank/search/candidates.h"
#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(ShapedPoints, AgreeWithAnotherEvaluator) {
  Shaped parse(kUsualShapes, "2147483647");
  const FieldPtr& field = parse.expression.field;
  const std::string formula = "(2-B*inv(B'*P*B)*C)'*A^3+u*v'";
  const Index node = parse(formula);
  ShapedPoint point(parse.expression, parse.notation, {3, 2, 1}, workingMap(field, 0, 0),
                    [&](Index rows, Index cols) {
                      return randomMatrix(field, rows, cols, 1000, parse.context.random);
                    });
  Assignment letters;
  for (size_t k = 0; k < point.letters().size(); ++k)
    letters[parse.notation.letters[k]] = point.letters()[k];
  EXPECT_TRUE(letters["P"] == letters["P"].transposed());
  EXPECT_TRUE(*point.valueOf(node) == valueOfText(formula, letters, 3));
}

}  // namespace
}  // namespace ncrank
