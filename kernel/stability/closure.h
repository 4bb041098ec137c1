// Sets of vertices that are closed under arrows, by a maximum flow with capacities of any size.
#pragma once

#include "kernel/stability/weight.h"

namespace ncrank {

// The smallest set of the largest total value that holds the head of each pair whose tail it holds.
std::vector<bool> heaviestClosedSet(const Weight& values,
                                    const std::vector<std::pair<Index, Index>>& tailsAndHeads);

}  // namespace ncrank
