// The arrows that the inverse of an element of a block space adds to a quiver.
#pragma once

#include "kernel/quivers/representations/representation.h"
#include "kernel/rank/space/matrix_space.h"
#include "kernel/rank/space/solution.h"

namespace ncrank {

// They go from the negative to the positive vertices. Exactly the subrepresentations of weight zero
// are closed under them, and every homomorphism respects them.
struct InverseElement {
  struct Place {
    Index vertex;
    Index start;  // its first coordinate in the block space
    Index dimension;
  };

  // Over the target of the map, as the images of arrows that are fixed over its source. So the
  // inverse itself, with its long numbers, is never formed. Nothing at a pole or if it is singular.
  std::optional<std::vector<Arrow>> arrowsAt(const FieldMap& map) const;

  MatrixSpace space;
  Witness witness;
  std::vector<Place> sources;
  std::vector<Place> targets;
};

}  // namespace ncrank
