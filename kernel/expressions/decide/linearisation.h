// From rational expressions to matrices of affine forms.
#pragma once

#include "kernel/expressions/decide/polynomial_matrix.h"
#include "kernel/expressions/decide/realisation.h"
#include "kernel/expressions/syntax/expression.h"

namespace ncrank {

// Each product and inverse costs one row. Parts that grow large are replaced by their minimal
// realisation, so the size follows the elements more than the text. The expression may grow while
// this lives. Every node that is asked about must be defined.
class Lineariser {
 public:
  Lineariser(const Expression& expression, Context& context)
      : expression_(expression), context_(context) {}

  // Its rank is that of the entries, plus the number of rows that it has more than they.
  MatrixSpace linearise(const NodeMatrix& entries);
  // Valid for as long as this lives.
  const Realisation& minimal(Index node);

 private:
  struct Plan {
    double states;  // the rows that the node adds, at most
    double largestShortcut;
  };
  // A sum of monomials, with this many letters in all; or neither.
  struct Written {
    double letters;
    bool isMonomial;
    bool isPolynomial;
  };
  class Writer;

  const Written& written(Index node);
  Plan planOperands(Index node);
  Plan plan(Index node);
  void setShortcut(Index node, MatrixSpace bordered);
  void collectTerms(Index node, const Matrix& factor, PolynomialMatrix& terms) const;

  const Expression& expression_;
  Context& context_;
  std::vector<Written> written_;
  std::map<Index, Plan> plans_;
  // Matrices with the node's element as the Schur complement in their top left corner.
  std::map<Index, MatrixSpace> shortcuts_;
  std::map<Index, Realisation> minimal_;
};

// The rank over the free skew field.
Index rankOfEntries(const Expression& expression, const NodeMatrix& entries, Context& context);

}  // namespace ncrank
