#include "kernel/polynomials/square_matrices.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using Determinants = OverField;

TEST_P(Determinants, HaveTheSignOfAPermutationAndMultiply) {
  EXPECT_TRUE(determinantOf(matrixOf(field_, {{0, 0, 2}, {0, 3, 1}, {5, 1, 1}})) ==
              Matrix::scalar(field_, -30));
  const Matrix left = smallRandomMatrix(field_, 6, 6, random_);
  const Matrix right = randomInvertible(field_, 6, random_);
  EXPECT_TRUE(determinantOf(left * right) == determinantOf(left) * determinantOf(right));
  EXPECT_TRUE(inverseOfUnit(right) * right == Matrix::identity(field_, 6));
}
INSTANTIATE_TEST_SUITE_P(Fields, Determinants, testing::Values("Q", "7", "GF9", "Qt"), nameOfField);

}  // namespace
}  // namespace ncrank
