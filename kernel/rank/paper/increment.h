// The increment step: from an escaping chain to an element of larger rank per copy.
#pragma once

#include "kernel/rank/paper/escaping_chain.h"
#include "kernel/rank/paper/ranked_element.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// The result has the same size if a step along the chain already raises the rank, and otherwise
// the size times the length of the chain.
RankedElement increment(const MatrixSpace& space, const RankedElement& element,
                        const std::vector<ChainLink>& chain, Context& context);

// A step in place; or else the increment, cut down to two or three more than before by the
// deletions of the greedy reduction, and then rounded up. It takes no rank at the sizes between.
// Nothing if the gain does not survive.
std::optional<RankedElement> reducedIncrement(const MatrixSpace& space,
                                              const RankedElement& element,
                                              const std::vector<ChainLink>& chain,
                                              Context& context);

}  // namespace ncrank
