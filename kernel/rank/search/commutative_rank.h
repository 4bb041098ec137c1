// The rank of the matrix of forms over the field of rational functions in commuting variables.
#pragma once

#include "kernel/rank/space/context.h"
#include "kernel/rank/space/matrix_space.h"

namespace ncrank {

// Never too large. Proved if it equals the non-commutative rank, and otherwise too small with
// probability below 2^-64. Throws an Error if the field cannot be enlarged enough for that bound.
Index commutativeRank(const MatrixSpace& space, Context& context);

}  // namespace ncrank
