// Inverses and determinants; over Q by FLINT's modular methods, which avoid the growth of
// fractions.
#pragma once

#include "kernel/arithmetic/linalg/polynomial.h"

namespace ncrank {

// The matrix must be invertible.
Matrix inverseOfUnit(const Matrix& square);
// A scalar.
Matrix determinantOf(Matrix square);
// For a matrix over Q with at least one row.
Polynomial rationalCharacteristicPolynomial(const Matrix& square);

}  // namespace ncrank
