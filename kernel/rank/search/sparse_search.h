// The search for a sparse space, with sparse elements and sparse subspaces.
#pragma once

#include "kernel/rank/space/solution.h"

namespace ncrank {

// As a Solution, with the subspaces in reduced echelon form. For Goal::kRank they are left out if
// the pattern alone proves the upper bound.
struct SparseSolution {
  Index rank = 0;
  Witness witness;
  Vectors shrunk;
  Vectors image;
};

// For an unweighted space over any field. Nothing if the subspaces turn out to be so dense that the
// dense search is the cheaper one, or if the search is exhausted.
std::optional<SparseSolution> solveSparsely(const MatrixSpace& space, Goal goal, Context& context);

}  // namespace ncrank
