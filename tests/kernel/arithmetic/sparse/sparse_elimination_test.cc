#include "kernel/arithmetic/sparse/sparse_elimination.h"

#include "kernel/rank/search/candidates.h"
#include "kernel/rank/space/sparse_wong.h"
#include "tests/kernel/common/sparse_families.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using SparseRanks = OverField;

// Small fields have many singular blocks, and more entries make the elimination turn dense.
TEST_P(SparseRanks, AgreeWithTheLibrarys) {
  for (Index round = 0; round < 24; ++round) {
    const MatrixSpace space = randomSparse(150, 140, 6, 150 + 20 * round, random_).over(field_);
    const Index size = 1 + round % 3;
    const Tuple point = randomWitness(space, size, 100, random_).matrices;
    const Matrix dense = tensorSum(space, point, size);
    EXPECT_EQ(sparseRank(sparseBlowUp(space, point, size), dense.rows()),
              field_->libraryRank(dense.data(), dense.rows(), dense.cols()));
  }
}

TEST_P(SparseRanks, GoOnWhereNoBlockIsInvertible) {
  constexpr Index kSize = 600;
  BlockMatrix cycle(field_, 2, kSize, kSize);
  for (Index row = 0; row < kSize; ++row) {
    cycle.add(row, row, matrixOf(field_, {{1, 0}, {0, 0}}), Matrix::scalar(field_, 1).data());
    cycle.add(row, (row + 1) % kSize, matrixOf(field_, {{1, 0}, {0, 0}}),
              Matrix::scalar(field_, -1).data());
  }
  EXPECT_EQ(sparseRank(cycle, 2 * kSize), kSize - 1);
}
INSTANTIATE_TEST_SUITE_P(Fields, SparseRanks, testing::Values("2", "3", "32003"), nameOfField);

}  // namespace
}  // namespace ncrank
