// The two ways to keep the blow-up small.
#pragma once

#include "kernel/rank/paper/ranked_element.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// The size that each reduction guarantees for rank r: r + 1, or max(1, r - 1) by concavity.
Index guaranteedSize(Reduction reduction, Index rank);

// A round element of at least the same scaled rank, and at most the guaranteed size. It goes on
// shrinking for as long as the rank survives.
RankedElement reduceBlowUp(const MatrixSpace& space, const RankedElement& element,
                           Context& context);

}  // namespace ncrank
