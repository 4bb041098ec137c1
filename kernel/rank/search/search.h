// Trying elements of growing blow-ups until the second Wong sequence of one proves its rank. Luck
// affects the time only.
#pragma once

#include "kernel/rank/paper/main_loop.h"

namespace ncrank {

// With dense elements, in the space's own field or an extension of it. The paper's algorithm takes
// over when the search is exhausted; under the deterministic method it does all of a small space.
Solution solveDirectly(const MatrixSpace& space, Goal goal, WitnessEntries entries,
                       Context& context);

}  // namespace ncrank
