// Hom and End over any field, for representations of one quiver.
#pragma once

#include <random>

#include "kernel/quivers/representations/morphism.h"

namespace ncrank {

// A basis, each element checked exactly. Over Q it has short integers, and otherwise it is in
// echelon form. For endomorphisms, pass the same object twice.
std::vector<Morphism> homBasis(const Representation& source, const Representation& target,
                               std::mt19937_64& random);

// Whether the scalars are the only endomorphisms. The representation is not zero.
bool isBrick(const Representation& representation, std::mt19937_64& random);

}  // namespace ncrank
