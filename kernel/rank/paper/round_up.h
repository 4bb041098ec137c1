// The constructive regularity lemma.
#pragma once

#include "kernel/rank/paper/ranked_element.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// An element of the same size whose rank is a multiple of the size and no smaller.
// Throws FieldTooSmall if the field has no point that shows it.
RankedElement roundUp(const MatrixSpace& space, RankedElement element, Context& context);

// Rounds up, and in an affine space also makes the constant term's matrix the identity.
RankedElement roundUpToWitness(const MatrixSpace& space, RankedElement element, Context& context);

// An element of the same size and no smaller rank, with the identity for a constant term.
RankedElement withIdentityConstant(const MatrixSpace& space, RankedElement element);

}  // namespace ncrank
