// Small extensions of a prime field, by logarithm tables.
//
// An element is a Word: 0 for zero, and k + 1 for g^k. The generator g is t whenever t is
// primitive.
#pragma once

#include "kernel/arithmetic/fields/extension.h"

namespace ncrank {

constexpr std::uint64_t kLargestTable = 1 << 16;

FieldPtr tableField(const Polynomial& modulus);

}  // namespace ncrank
