// One step towards the direct summands of a representation that is not zero.
#pragma once

#include "kernel/rank/space/context.h"
#include "kernel/structure/meataxe/meataxe.h"

namespace ncrank {

struct Splitting {
  // Two or more subrepresentations, none zero, of which the whole is the direct sum; or none.
  std::vector<Subrepresentation> parts;
  // Without parts: whether its endomorphisms are proved to be a local ring, or else why not.
  bool isProved = true;
  Obstacle obstacle = Obstacle::kOtherField;
};

// The summands that the given basis shows: the classes of basis vectors that entries join. They
// cost next to nothing, while End may be huge.
std::vector<Subrepresentation> visibleParts(const Representation& representation);

Splitting splitDirectly(const Representation& representation, Context& context);

// Applies `splitDirectly` until no part splits. It serves as a Splitter.
std::vector<Subrepresentation> directParts(const Representation& representation, Context& context);

}  // namespace ncrank
