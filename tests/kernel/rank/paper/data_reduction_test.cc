#include "kernel/rank/paper/data_reduction.h"

#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/single_steps.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using DataReductionStep = DeterministicStep;

TEST_P(DataReductionStep, DataReductionLeavesSmallEntries) {
  const Tuple reduced =
      single_step::reduceData(skew_, randomWitness(skew_, 3, 10000, random_).matrices, context_);
  EXPECT_EQ(rankOfElement(skew_, reduced), 9);
  for (const Matrix& matrix : reduced) {
    matrix.forEachNonZero([&](Index i, Index j, const Element*) {
      EXPECT_TRUE(std::ranges::any_of(indexRange(1, 10), [&](Index k) {
        return matrix.entry(i, j) == Matrix::numbered(field_, k);
      }));
    });
  }
}

INSTANTIATE_TEST_SUITE_P(Fields, DataReductionStep,
                         testing::Values("Q", "32003", "GF32768", "GF19683"), nameOfField);

}  // namespace
}  // namespace ncrank
