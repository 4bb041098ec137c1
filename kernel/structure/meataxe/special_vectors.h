// Proper subrepresentations that one vector generates, over an infinite field that can be
// specialised. In a sum of copies a general vector generates several, or all. But natural input has
// special vectors that generate a single copy, and they cost one spin in one image to try.
#pragma once

#include <random>

#include "kernel/structure/meataxe/localisation.h"

namespace ncrank {

// Whether a proper subrepresentation of an image is worth lifting.
using ImageFilter = std::function<bool(const Representation& image, const Subrepresentation& sub)>;

// From a few vectors of the given basis, and from a random sum of them.
std::optional<Subrepresentation> spinUnitVectors(const Localisation& localised,
                                                 const ImageFilter& isWanted,
                                                 std::mt19937_64& random);
// The same in the dual, for the subrepresentation that the forms kill, and without a filter.
std::optional<Subrepresentation> spinUnitForms(const Localisation& localised,
                                               std::mt19937_64& random);

// From eigenvectors of short cycles, as in Parker's MeatAxe. In modules of groups and Lie algebras
// these have rational eigenvalues, whatever the basis is. The field must allow factoring.
std::optional<Subrepresentation> spinEigenvectors(const Localisation& localised,
                                                  const ImageFilter& isWanted,
                                                  std::mt19937_64& random);

}  // namespace ncrank
