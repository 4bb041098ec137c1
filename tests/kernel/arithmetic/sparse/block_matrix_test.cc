#include "kernel/arithmetic/sparse/block_matrix.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(BlockMatrices, DropBlocksThatCancelAndFlattenToTheSameMatrix) {
  const FieldPtr field = fieldNamed("Q");
  const Matrix block = matrixOf(field, {{1, 0}, {2, 3}});
  BlockMatrix matrix(field, 2, 1, 2);
  matrix.add(0, 1, block, Matrix::scalar(field, 2).data());
  matrix.add(0, 0, block, Matrix::scalar(field, 1).data());
  matrix.add(0, 0, block, Matrix::scalar(field, -1).data());
  EXPECT_EQ(matrix.blockCount(), 1);
  EXPECT_TRUE(matrix.dense() == matrixOf(field, {{0, 0, 2, 0}, {0, 0, 4, 6}}));
  EXPECT_EQ(matrix.flattened().blockCount(), 3);
  EXPECT_TRUE(matrix.flattened().dense() == matrix.dense());
}

}  // namespace
}  // namespace ncrank
