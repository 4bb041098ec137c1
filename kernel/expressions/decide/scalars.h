// What holds for 1 x 1 matrices only: they commute, and are their own transposes.
#pragma once

#include "kernel/expressions/syntax/notation.h"

namespace ncrank {

// A node that is equal at all matrices where this one is defined: multiplied out, with the 1 x 1
// parts of each product in a fixed order and direction. Nothing if it would have too many terms.
std::optional<Index> withScalarsSorted(Index node, Expression& expression,
                                       const Notation& notation);

}  // namespace ncrank
