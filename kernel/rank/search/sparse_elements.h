// Elements of a sparse space with fewer entries than a general one. If such an element has the
// largest rank, the vectors of its Wong sequence stay short.
#pragma once

#include "kernel/arithmetic/sparse/matching.h"
#include "kernel/rank/space/context.h"
#include "kernel/rank/space/matrix_space.h"
#include "kernel/rank/space/solution.h"

namespace ncrank {

// A generator with one entry takes 1 if that is matched, and otherwise 0, so it causes no fill-in.
// Nothing if there are too few of them to matter.
std::optional<Witness> followingTheMatching(const MatrixSpace& space, const Matching& matching,
                                            Context& context);

// For each linear form that stands at a large share of the places, up to a factor, an element at
// which it vanishes. A Kronecker block then has one entry in each row.
std::vector<Witness> withoutAFrequentForm(const MatrixSpace& space, Context& context);

}  // namespace ncrank
