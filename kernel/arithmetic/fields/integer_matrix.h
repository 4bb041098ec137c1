// FLINT's matrices of integers, and their product in pieces that can be interrupted.
#pragma once

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

class IntegerMatrix : public Owned<fmpz_mat_struct> {
 public:
  IntegerMatrix(Index rows, Index cols) : Owned(fmpz_mat_init, fmpz_mat_clear, rows, cols) {}

  Index rows() const { return fmpz_mat_nrows(*this); }
  Index cols() const { return fmpz_mat_ncols(*this); }
  fmpz* at(Index row, Index col) { return fmpz_mat_entry(get(), row, col); }
  const fmpz* at(Index row, Index col) const {
    return fmpz_mat_entry(static_cast<const fmpz_mat_struct*>(*this), row, col);
  }
};

// The numerators of a matrix over Q.
class NumeratorMatrix : public IntegerMatrix {
 public:
  explicit NumeratorMatrix(const Matrix& fractions);
};

Matrix overRationals(const IntegerMatrix& integers);

// The product must be zero before.
void multiply(IntegerMatrix& product, const IntegerMatrix& left, const IntegerMatrix& right);

}  // namespace ncrank
