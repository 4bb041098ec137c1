#include "kernel/expressions/decide/scalars.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Scalars, CommuteAndAreTheirOwnTransposes) {
  const auto sortsToZero = [](const char* formula) {
    Shaped parse(kUsualShapes);
    const Index node = parse(formula);
    return parse.expression.constantAt(
               withScalarsSorted(node, parse.expression, parse.notation).value()) != nullptr;
  };
  EXPECT_TRUE(sortsToZero("(u+v)'*P*(u+v)-u'*P*u-2*v'*P*u-v'*P*v"));
  EXPECT_TRUE(sortsToZero("u*inv(u'*A*v)*v'*v*u'-u*v'*v*inv(v'*A'*u)*u'"));
  EXPECT_FALSE(sortsToZero("u'*A*v-v'*A*u"));
  EXPECT_FALSE(sortsToZero("u*v'-v*u'"));
}

}  // namespace
}  // namespace ncrank
