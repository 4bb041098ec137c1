// The search for a sparse space, with sparse elements and sparse subspaces.
#pragma once

#include "kernel/rank/space/solution.h"

namespace ncrank {

// For an unweighted space over any field. Nothing if the subspaces turn out to be so dense that the
// dense search is the cheaper one, or if the search is exhausted. For Goal::kRank the subspaces are
// left out if the pattern alone proves the upper bound.
std::optional<SparseSolution> solveSparsely(const MatrixSpace& space, Goal goal, Context& context);

}  // namespace ncrank
