#include "kernel/rank/search/commutative_rank.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using CommutativeRank = OverField;

TEST_P(CommutativeRank, ShowsTheGap) {
  Context context = contextFor(Method::kRandom);
  for (const auto& [family, expected] :
       std::vector<std::pair<Family, Index>>{{skewSymmetric(field_, 7), 6},
                                             {wedge(field_, 2), 6},
                                             {chain(field_, 4), 8},
                                             {cayley(field_, 3), 7}}) {
    EXPECT_EQ(commutativeRank(spaceOf(scrambled(family, random_).generators), context), expected);
  }
}

INSTANTIATE_TEST_SUITE_P(Fields, CommutativeRank, testing::ValuesIn(primeFieldNames()),
                         nameOfField);

}  // namespace
}  // namespace ncrank
