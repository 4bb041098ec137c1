// The window of the regularity lemma: r rows and r columns of the space on which an element of the
// blow-up is invertible.
#pragma once

#include "kernel/rank/paper/ranked_element.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

struct Window {
  Indices rows;
  Indices cols;
  Tuple matrices;
};

// For r = element.scaledRank(). The matrices keep their size.
Window findWindow(const MatrixSpace& space, const RankedElement& element, Context& context);

}  // namespace ncrank
