// Whether an algebra over an infinite field is a division algebra.
#pragma once

#include <random>

#include "kernel/structure/endomorphism_algebra.h"

namespace ncrank {

// Neither is set if the question stays open.
struct DivisionVerdict {
  bool isDivision = false;
  std::optional<Matrix> zeroDivisor = std::nullopt;  // not zero
};

// The field must allow factoring.
DivisionVerdict findZeroDivisor(const Algebra& algebra, std::mt19937_64& random);

}  // namespace ncrank
