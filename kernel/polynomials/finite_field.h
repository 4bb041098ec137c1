// A finite field of each size, for computations that need more elements than the input has.
#pragma once

#include "kernel/linalg/field.h"

namespace ncrank {

// A field with prime^degree elements, always with the same modulus. The first argument must be
// prime.
FieldPtr finiteField(std::uint32_t prime, Index degree);

}  // namespace ncrank
