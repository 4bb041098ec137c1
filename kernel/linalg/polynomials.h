// Univariate polynomials through FLINT. A polynomial is the row of its coefficients, constant
// first.
#pragma once

#include <vector>

#include "kernel/linalg/matrix.h"

namespace ncrank {

// The distinct monic irreducible factors of a non-constant polynomial over Q or Z/p, by
// increasing degree.
std::vector<Matrix> irreducibleFactors(const Matrix& polynomial);
bool isIrreducible(const Matrix& polynomial);

Matrix cyclotomicPolynomial(const FieldPtr& field, Index order);

}  // namespace ncrank
