// Data reduction: small entries without loss of rank.
#pragma once

#include "kernel/rank/paper/ranked_element.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// Replaces each entry in turn by the first element of the field's enumeration that keeps the rank.
// A minor has degree at most `rank` in one entry, so one of the first rank + 1 does. The matrix of
// a constant term is left alone.
RankedElement reduceData(const MatrixSpace& space, RankedElement element, Context& context);

}  // namespace ncrank
