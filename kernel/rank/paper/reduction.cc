#include "kernel/rank/paper/reduction.h"

#include <algorithm>

#include "kernel/rank/paper/concavity.h"
#include "kernel/rank/paper/round_up.h"
#include "kernel/rank/paper/window.h"

namespace ncrank {
namespace {

// Deleting a row and a column of the matrices costs at most 2r, which is too little to lose a
// whole copy if the size is above r + 1.
RankedElement greedyStep(const MatrixSpace& window, const Tuple& matrices) {
  const Indices kept = indexRange(0, matrices.front().rows() - 1);
  return {window, submatrices(matrices, kept, kept)};
}

}  // namespace

Index guaranteedSize(Reduction reduction, Index rank) {
  return reduction == Reduction::kGreedy ? rank + 1 : std::max<Index>(1, rank - 1);
}

RankedElement reduceBlowUp(const MatrixSpace& space, const RankedElement& element,
                           Context& context) {
  const Index rank = element.scaledRank();
  if (element.size() == 1) return element;
  if (rank == 0) return {space, Tuple(space.generatorCount(), Matrix(space.field, 1, 1))};

  Window window = findWindow(space, element, context);
  const MatrixSpace square = space.restricted(window.rows, window.cols);
  const bool greedy = context.reduction == Reduction::kGreedy;
  Tuple matrices = std::move(window.matrices);
  while (matrices.front().rows() > 1) {
    std::optional<RankedElement> smaller =
        greedy ? greedyStep(square, matrices) : concavityStep(square, matrices);
    if (!smaller || smaller->scaledRank() < rank) break;
    ++(greedy ? context.steps.greedyReductions : context.steps.concavityReductions);
    matrices = roundUp(square, std::move(*smaller), context).matrices;
  }
  ensure(matrices.front().rows() <= guaranteedSize(context.reduction, rank),
         "the reduction reaches its guaranteed size");
  // Outside the window the rank may now be larger, and not round.
  return roundUp(space, RankedElement(space, std::move(matrices)), context);
}

}  // namespace ncrank
