// Subrepresentations over an infinite field, from their images over finite ones. The field must be
// one that can be specialised. Whatever is returned is proper, and has been checked exactly on the
// representation's own arrows.
#pragma once

#include <random>

#include "kernel/quivers/representations/morphism.h"
#include "kernel/structure/meataxe/localisation.h"

namespace ncrank {

struct LiftedAttempt {
  // What the element's minimal polynomial suggests if it gave no split. That is no proof.
  enum class Hint { kSimple, kRepeated, kTooManyMonomials };

  std::optional<Subrepresentation> sub;
  Hint hint = Hint::kRepeated;
};

// Plain coefficients are 0, 1 and -1, which keeps the eigenspaces that the arrows themselves have.
enum class Mixture { kGeneric, kPlain };

// Spins the kernels of polynomials in a random cycle, on both sides. The field must allow
// factoring.
LiftedAttempt splitByCycle(const Localisation& localised, Index rounds, Mixture mixture,
                           std::mt19937_64& random);

// Blocks that are repeated often show in the given basis.
std::optional<Subrepresentation> splitByUnitVectors(const Localisation& localised);

// The sum of the simple subrepresentations, for characteristic zero. It needs no cycle, and so no
// longer numbers than it has itself. Nothing if some image is semisimple.
std::optional<Subrepresentation> splitBySocle(const Localisation& localised,
                                              std::mt19937_64& random);

// Within the image of an endomorphism that is neither zero nor invertible.
std::optional<Subrepresentation> splitByEndomorphism(const Localisation& localised,
                                                     const Morphism& maps);

}  // namespace ncrank
