#include "kernel/expressions/decide/domain.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Domains, AreTheSizesWithAllInverses) {
  Shaped parse;
  parse("inv(C*B)");
  std::vector<Indices> rays = Domain(parse.expression, parse.notation, parse.context).rays();
  std::ranges::sort(rays);
  EXPECT_EQ(rays, (std::vector<Indices>{{1, 0}, {1, 1}}));
  parse("inv(B*B')");
  EXPECT_TRUE(mentions(errorOf([&] { Domain(parse.expression, parse.notation, parse.context); }),
                       "forces the sizes n and m to be equal"));
}

TEST(Domains, GiveRanksAsFormulas) {
  const auto rankOfEntry = [](const char* formula) {
    Shaped parse;
    const ShapedMatrix matrix =
        withBlockSizes({{parse(formula)}}, parse.expression, parse.notation);
    return Domain(parse.expression, parse.notation, parse.context).rankOf(matrix);
  };
  EXPECT_EQ(rankOfEntry("B*C+A*B*C*A"), "min(2*m, n)");
  EXPECT_EQ(rankOfEntry("1-B*inv(C*B)*C"), "n-m");
  EXPECT_EQ(rankOfEntry("B-B"), "0");
}

}  // namespace
}  // namespace ncrank
