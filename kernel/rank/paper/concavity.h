// Derksen and Makam's reduction, through rectangular blow-ups.
#pragma once

#include <optional>

#include "kernel/rank/paper/ranked_element.h"

namespace ncrank {

// From matrices of size d + 1 at which the r x r space is invertible, to matrices of size d at
// which it has rank above (r - 1) d. That always succeeds for d >= r - 1.
std::optional<RankedElement> concavityStep(const MatrixSpace& window, const Tuple& matrices);

}  // namespace ncrank
