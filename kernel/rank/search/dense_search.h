// The search with dense elements and dense subspaces.
#pragma once

#include "kernel/rank/paper/main_loop.h"

namespace ncrank {

// In the space's own field or an extension of it. The paper's algorithm takes
// over when the search is exhausted; under the deterministic method it does all of a small space.
Solution solveDirectly(const MatrixSpace& space, Goal goal, WitnessEntries entries,
                       Context& context);

// For Goal::kRank, by a few elements of the space itself or of its copy over an extension.
std::optional<Solution> solveAtSizeOne(const MatrixSpace& space, Context& context);

}  // namespace ncrank
