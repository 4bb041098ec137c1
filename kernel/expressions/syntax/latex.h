// Expressions for print.
#pragma once

#include "kernel/expressions/syntax/notation.h"

namespace ncrank {

// As they were written; more than one as a matrix. With shapes,
// numbers in sums are multiples of I.
std::string latexOf(Expression& expression, const NodeMatrix& entries, const Notation& notation);

}  // namespace ncrank
