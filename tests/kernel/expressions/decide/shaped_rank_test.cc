#include "kernel/expressions/decide/shaped_rank.h"

#include "tests/kernel/common/shaped.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(ShapedMatrices, TakeTheirSizesFromTheEntries) {
  Shaped parse;
  const ShapedMatrix matrix = withBlockSizes({{parse("1"), parse("B")}, {parse("0"), parse("2")}},
                                             parse.expression, parse.notation);
  EXPECT_EQ(matrix.rowSizes, (Indices{0, 1}));
  EXPECT_EQ(matrix.colSizes, (Indices{0, 1}));
  EXPECT_TRUE(
      mentions(errorOf([&] {
                 withBlockSizes({{parse("A"), parse("C")}}, parse.expression, parse.notation);
               }),
               "entry [1,2] is m x n, but the other entries need n x n"));
}

TEST(ShapedMatrices, HaveTheBoundOfTheirNarrowestPlace) {
  Shaped parse;
  const ShapedMatrix product{{{parse("B*C")}}, {0}, {0}};
  EXPECT_EQ(rankBound(product, {3, 2}, parse.expression, parse.notation, parse.context),
            (Indices{0, 1}));
  EXPECT_EQ(rankBound(product, {2, 3}, parse.expression, parse.notation, parse.context),
            (Indices{1, 0}));
}

}  // namespace
}  // namespace ncrank
