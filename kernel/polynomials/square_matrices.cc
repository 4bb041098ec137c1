#include "kernel/polynomials/square_matrices.h"

#include "kernel/fields/rational_field.h"
#include "kernel/linalg/elimination.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

// Both results are quotients of minors.
void requireRoomForMinors(const Matrix& square, Index count) {
  checkpoint();
  double bits = 0;
  for (Index k = 0; k < square.count(); ++k)
    bits += static_cast<double>(fmpq_height_bits(as<fmpq>(square.at(0, k))) + 8);
  requireMemory(bits / static_cast<double>(square.rows()) * static_cast<double>(count),
                "minors over Q");
}

}  // namespace

Matrix inverseOfUnit(const Matrix& square) {
  if (square.field() != rationals() || square.rows() == 0) return inverse(square).value();
  requireRoomForMinors(square, square.count());
  RationalMatrix own(square.data(), square.rows(), square.cols());
  ensure(fmpq_mat_inv(own, own) != 0, "the matrix is invertible");
  Matrix result(square.field(), square.rows(), square.cols());
  for (Index k = 0; k < result.count(); ++k) {
    fmpq_swap(as<fmpq>(result.at(0, k)),
              fmpq_mat_entry(own.get(), k / result.cols(), k % result.cols()));
  }
  return result;
}

Polynomial rationalCharacteristicPolynomial(const Matrix& square) {
  requireRoomForMinors(square, square.rows());
  Owned<fmpq_poly_struct> found(fmpq_poly_init, fmpq_poly_clear);
  fmpq_mat_charpoly(found, RationalMatrix(square.data(), square.rows(), square.cols()));
  Matrix row(square.field(), 1, square.rows() + 1);
  for (Index k = 0; k < row.cols(); ++k) fmpq_poly_get_coeff_fmpq(as<fmpq>(row.at(0, k)), found, k);
  return Polynomial(std::move(row));
}

Matrix determinantOf(Matrix square) {
  const FieldPtr field = square.field();
  const Index size = square.rows();
  Matrix product = Matrix::scalar(field, 1);
  if (field == rationals() && size > 0) {
    requireRoomForMinors(square, size);
    fmpq_mat_det(as<fmpq>(product.data()), RationalMatrix(square.data(), size, size));
    return product;
  }
  Indices pivots;
  for (Index row = 0; row < size; ++row) {
    const Index pivot = square.nextNonZero(row, 0);
    if (pivot == size) return {field, 1, 1};
    Matrix scalar = square.entry(row, pivot);
    product = product * scalar;
    for (const Index earlier : pivots) {
      if (earlier > pivot) product.negate();
    }
    pivots.push_back(pivot);
    field->invert(scalar.data());
    scalar.negate();
    field->scale(square.row(row), scalar.data(), size);
    for (Index other = row + 1; other < size; ++other) {
      checkpoint();
      scalar.set(0, 0, square.at(other, pivot));
      if (!scalar.isZero())
        field->addScaled(square.at(other, pivot), square.at(row, pivot), scalar.data(),
                         size - pivot);
    }
  }
  return product;
}

}  // namespace ncrank
