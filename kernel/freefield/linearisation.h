// From rational expressions and polynomial matrices to matrices of affine forms.
#pragma once

#include "kernel/freefield/expression.h"
#include "kernel/space/matrix_space.h"

namespace ncrank {

// A square matrix with one row for each product and inverse, and one more. If the subexpression is
// defined, the matrix is full exactly if it is not zero.
MatrixSpace linearise(const Expression& expression, Index node);

// coefficient * the product of the variables in `word`, at one place of a matrix.
struct WordTerm {
  Index row;
  Index col;
  Indices word;
  Matrix coefficient;
};

struct PolynomialMatrix {
  FieldPtr field;
  Index rows;
  Index cols;
  Index variables;
  std::vector<WordTerm> terms;
};

// Higman's linearisation. It adds one row and one column, and so 1 to the inner rank, for each
// distinct proper prefix of the words in a row.
MatrixSpace linearise(const PolynomialMatrix& matrix);

}  // namespace ncrank
