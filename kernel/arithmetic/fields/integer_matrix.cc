#include "kernel/arithmetic/fields/integer_matrix.h"

#include <cmath>

#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"
#include "kernel/support/worker.h"

namespace ncrank {
namespace {

class IntegerWindow : public Owned<fmpz_mat_struct> {
 public:
  IntegerWindow(const fmpz_mat_struct* whole, Index row, Index col, Index rows, Index cols)
      : Owned(fmpz_mat_window_init, fmpz_mat_window_clear, whole, row, col, row + rows,
              col + cols) {}
};

double wordsOf(const IntegerMatrix& matrix) {
  return 1 + static_cast<double>(std::abs(fmpz_mat_max_bits(matrix))) / FLINT_BITS;
}

// Halves the longest side until FLINT will soon be done.
void addInPieces(fmpz_mat_struct* sum, const fmpz_mat_struct* left, const fmpz_mat_struct* right,
                 double costOfATerm) {
  const Index rows = fmpz_mat_nrows(left);
  const Index inner = fmpz_mat_ncols(left);
  const Index cols = fmpz_mat_ncols(right);
  const Index longest = std::max({rows, inner, cols});
  if (longest == 1 || !needsWorker(costOfATerm * static_cast<double>(rows * inner * cols))) {
    checkpoint();
    IntegerMatrix product(rows, cols);
    fmpz_mat_mul(product, left, right);
    return fmpz_mat_add(sum, sum, product);
  }
  for (const auto& [start, length] :
       {std::pair(Index{0}, longest / 2), std::pair(longest / 2, longest - longest / 2)}) {
    if (rows == longest) {
      addInPieces(IntegerWindow(sum, start, 0, length, cols),
                  IntegerWindow(left, start, 0, length, inner), right, costOfATerm);
    } else if (cols == longest) {
      addInPieces(IntegerWindow(sum, 0, start, rows, length), left,
                  IntegerWindow(right, 0, start, inner, length), costOfATerm);
    } else {
      addInPieces(sum, IntegerWindow(left, 0, start, rows, length),
                  IntegerWindow(right, start, 0, length, cols), costOfATerm);
    }
  }
}

}  // namespace

void multiply(IntegerMatrix& product, const IntegerMatrix& left, const IntegerMatrix& right) {
  if (fmpz_mat_is_empty(left) != 0 || fmpz_mat_is_empty(right) != 0) return;
  const double words = wordsOf(left) + wordsOf(right);
  requireMemory(24 * (2 + words) *
                    static_cast<double>((left.rows() + right.cols()) * left.cols() +
                                        left.rows() * right.cols()),
                "a product of long numbers");
  addInPieces(product, left, right, words * std::sqrt(words) / 4);
}

NumeratorMatrix::NumeratorMatrix(const Matrix& fractions)
    : IntegerMatrix(fractions.rows(), fractions.cols()) {
  fractions.forEachNonZero(
      [&](Index i, Index j, const Element* value) { fmpz_set(at(i, j), &as<fmpq>(value)->num); });
}

Matrix overRationals(const IntegerMatrix& integers) {
  Matrix fractions(rationals(), integers.rows(), integers.cols());
  for (Index k = 0; k < fractions.count(); ++k)
    rationals()->setInteger(fractions.at(0, k),
                            integers.at(k / fractions.cols(), k % fractions.cols()));
  return fractions;
}

}  // namespace ncrank
