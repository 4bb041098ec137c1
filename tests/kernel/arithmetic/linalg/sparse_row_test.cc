#include "kernel/arithmetic/linalg/sparse_row.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(SparseBases, GrowToTheRankAndGiveCoordinates) {
  const FieldPtr field = fieldNamed("3");
  Random random(1);
  const Rows rows = randomRows(40, 25, 3, 10, random);
  const Matrix dense = matrixOf(field, rows);
  SparseBasis basis(field);
  for (Index i = 0; i < dense.rows(); ++i) {
    // Four times is once, and the order does not matter.
    SparseRow row(field);
    for (Index k = 4 * dense.cols(); k-- > 0;)
      row.append(k % dense.cols(), dense.at(i, k % dense.cols()));
    const SparseRow coordinates = basis.express(row.collected());
    row = row.collected();
    row.scale(Matrix::scalar(field, -1).data());
    for (Index k = 0; k < coordinates.size(); ++k) {
      row = row.plusMultiple(basis.rows()[coordinates.place(k)], coordinates.value(k));
    }
    EXPECT_EQ(row.size(), 0);
  }
  EXPECT_EQ(std::ssize(basis.rows()), rankModulo(rows, 3));
}

}  // namespace
}  // namespace ncrank
