// The exact check of a lifted subspace, at the speed of word arithmetic.
#pragma once

#include "kernel/arithmetic/linalg/subspace.h"
#include "kernel/rank/space/matrix_space.h"

namespace ncrank {

// Whether every generator maps `from` into `into`. Over a number field the products that must
// vanish are integers of known size, so they are checked modulo primes whose product exceeds it.
bool mapsInto(const MatrixSpace& space, const Subspace& from, const Subspace& into);

}  // namespace ncrank
