// The basis G_kj(X, Y) = R_k (Y S)^j of a cyclic division algebra, at a point of a field.
#pragma once

#include <optional>

#include "kernel/arithmetic/linalg/matrix.h"
#include "kernel/rank/paper/cyclic_extension.h"

namespace ncrank {

// The root of unity is a coordinate like X and Y, so the field need not contain it.
struct AlgebraPoint {
  Matrix x;
  Matrix y;
  Matrix root;
};

// G_kj is zero off one cyclic block diagonal, given by the Kummer part of k. So the d^2 x d^2
// change of basis splits into one small system for each diagonal.
class AlgebraBasis {
 public:
  AlgebraBasis(const CyclicExtension& extension, const AlgebraPoint& point);

  // Coefficients that write the d x d matrices in this basis, in the form that combine takes.
  // Nothing if they are not in its span.
  std::optional<std::vector<Matrix>> coefficientsOf(const Tuple& matrices) const;
  Tuple combine(const std::vector<Matrix>& coefficients) const;

 private:
  struct Diagonal {
    Indices places;  // in a flattened d x d matrix
    Matrix basis;    // one column for each basis element
  };

  Index degree_;
  std::vector<Diagonal> diagonals_;
};

Matrix evaluate(const AlgebraMatrix& matrix, Index size, const Matrix& x, const Matrix& root);

}  // namespace ncrank
