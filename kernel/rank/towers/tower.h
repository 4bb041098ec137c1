// Cyclic extensions of any degree, computed in Singular's polynomials: the compositum of a Kummer
// extension and an Artin-Schreier-Witt tower.
#pragma once

#include "kernel/rank/paper/cyclic_extension.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// A CyclicExtensionSource. Recent results are kept.
std::shared_ptr<const CyclicExtension> cyclicExtension(const Integer& characteristic, Index degree);

}  // namespace ncrank
