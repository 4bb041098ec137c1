// Short formulas for elements of the free skew field, and for the inverses of matrices over it.
// The expression must be defined, and grows.
#pragma once

#include "kernel/expressions/decide/linearisation.h"
#include "kernel/expressions/syntax/notation.h"

namespace ncrank {

// A formula for the same element, no longer than `own`, which is one. It is a written-out
// polynomial or the inverse of one wherever that is no longer than `own`.
std::string simplified(Expression& expression, Index node, const std::string& own,
                       const Notation& notation, Context& context);

// The rows of the inverse. Throws an Error if the matrix has none, or if a formula grows beyond
// kLongestForm.
std::vector<std::vector<std::string>> inverseOfEntries(Expression& expression,
                                                       const NodeMatrix& entries,
                                                       const Notation& notation, Context& context);

}  // namespace ncrank
