// A solution over an infinite field, from solutions over finite ones.
#pragma once

#include "kernel/rank/space/solution.h"

namespace ncrank {

// Solves a space in its own field. It is offered a witness that solved an earlier one.
using DirectSolver = std::function<Solution(const MatrixSpace&, std::optional<Witness> hint)>;

// For a field that can be specialised. The subspaces are checked exactly, so that an unlucky prime
// or point costs only time. If they have too many monomials, the space itself goes to the solver.
Solution solveByLifting(const MatrixSpace& space, const DirectSolver& solver, Context& context);

}  // namespace ncrank
