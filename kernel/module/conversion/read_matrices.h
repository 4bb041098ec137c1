// From Singular's matrices to the kernel's. Each reader throws an Error that names a wrong type,
// size or entry, and calls the input `what`.
#pragma once

#include "kernel/freefield/polynomial_matrix.h"
#include "kernel/module/conversion/ring_context.h"
#include "kernel/space/vectors.h"

namespace ncrank {

// True for matrix, smatrix, module, intmat and bigintmat; for an ideal, which is a row; for a
// vector or intvec, which is a column; and for scalars, which count as 1 x 1.
bool isMatrixLike(leftv value);

// A vector or module gets at least `vectorLength` rows.
Matrix readConstantMatrix(leftv value, const RingContext& context, const std::string& what,
                          Index vectorLength = 0);
Vectors readConstantColumns(leftv value, const RingContext& context, const std::string& what);
Tuple readConstantMatrices(lists list, const RingContext& context, const std::string& what);

// Entries of degree at most 1.
MatrixSpace readForms(leftv value, const RingContext& context);
// Constant matrices of one size.
MatrixSpace readGenerators(lists list, const RingContext& context);
// Rows (generator, row, column, value), counted from 1.
MatrixSpace readSparseSpace(Index rows, Index cols, const intvec& entries, const FieldPtr& field);
// Entries of any degree, in a Letterplace ring.
PolynomialMatrix readPolynomialMatrix(leftv value, const RingContext& context);

}  // namespace ncrank
