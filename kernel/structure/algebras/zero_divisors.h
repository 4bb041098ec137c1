// Whether an algebra is a division algebra.
#pragma once

#include <random>

#include "kernel/structure/algebras/endomorphism_algebra.h"
#include "kernel/structure/meataxe/meataxe.h"

namespace ncrank {

// Neither of the first two is set if the question stays open.
struct DivisionVerdict {
  bool isDivision = false;
  std::optional<Matrix> zeroDivisor = std::nullopt;  // not zero
  Obstacle obstacle = Obstacle::kOtherField;
};

// The field must allow factoring. Over Q and number fields, only the size of the numbers keeps it
// from recognising a division algebra.
DivisionVerdict findZeroDivisor(const Algebra& algebra, std::mt19937_64& random);

// For the algebra of this basis of endomorphisms, whose action often shows one at once.
DivisionVerdict findZeroDivisor(const Algebra& algebra, const std::vector<Morphism>& basis,
                                std::mt19937_64& random);

}  // namespace ncrank
