// The algorithm of Ivanyos, Qiao and Subrahmanyam. It makes no random or pseudo-random choice.
#pragma once

#include "kernel/rank/space/solution.h"

namespace ncrank {

// Returns work(embedding) for an extension of the space's field, the field itself if it is not
// small. Should the work run out of elements, it starts again in a larger extension.
template <class Work>
auto inLargeEnoughField(const MatrixSpace& space, const Work& work) {
  const Index side = std::min<Index>(std::min(space.rows, space.cols) + 2, 64);
  for (std::uint64_t size = side * side;;) {
    const auto embedding = Embedding::ofSize(space.field, size);
    try {
      return work(*embedding);
    } catch (const FieldTooSmall&) {
      if (embedding->target()->size() < size) throw;
      size = sizeOfExtension(embedding->target()->size(), 2);
    }
  }
}

// Small entries come from a data reduction. The extension of a small field always gets one, since
// it often leads back into the field.
enum class WitnessEntries { kAny, kSmall };

// Throws FieldTooSmall only for a finite field that cannot be enlarged.
Solution solveDeterministically(const MatrixSpace& space, Goal goal, WitnessEntries entries,
                                Context& context);

}  // namespace ncrank
