// Factors of polynomials in letters that do not commute.
#pragma once

#include "kernel/expressions/syntax/notation.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// Irreducible polynomials whose product, in order, is the defined node; a constant is its own.
// Throws an Error if it is zero or no polynomial, or if a factor cannot be proved irreducible.
std::vector<std::string> polynomialFactors(Expression& expression, Index node,
                                           const Notation& notation, Context& context);

}  // namespace ncrank
