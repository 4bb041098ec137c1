#include "kernel/expressions/decide/affine_entries.h"

#include "kernel/expressions/decide/decision.h"
#include "kernel/expressions/syntax/parser.h"
#include "tests/kernel/common/expressions.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

class AffineEntries : public OverField {
 protected:
  Index parse(const char* source) { return parseExpression(source, notation_, expression_); }

  Notation notation_{{"x", "y"}, {}, nullptr};
  Expression expression_{field_, 2};
  Context context_ = contextFor(Method::kRandom);
};

TEST_P(AffineEntries, ReadsOffCoefficients) {
  EXPECT_TRUE(affineCoefficients(expression_, parse("3*(x - y*2) + 1 - x")) ==
              matrixOf(field_, {{2, -6, 1}}));
  EXPECT_FALSE(affineCoefficients(expression_, parse("x*y")));
  EXPECT_FALSE(affineCoefficients(expression_, parse("1 + inv(x)")));
}

// The points test the formula itself, and the rank its bordered form.
TEST_P(AffineEntries, ARealisationIsItsElement) {
  for (const char* source : {"inv(x*y - y*x)", "x*inv(1 + y*x)*y + y^3"}) {
    const Index node = parse(source);
    const Realisation minimal = Lineariser(expression_, context_).minimal(node);
    const Index difference = expression_.addNode(Expression::Kind::kDifference, node,
                                                 addRealisation(expression_, minimal, context_));
    EXPECT_EQ(decide(expression_, difference, context_).verdict, Decision::Verdict::kZero);
  }
}

INSTANTIATE_TEST_SUITE_P(Some, AffineEntries, testing::Values("2", "Q", "F2t"), nameOfField);

}  // namespace
}  // namespace ncrank
