#include "kernel/rank/paper/increment.h"

#include "kernel/rank/paper/round_up.h"

namespace ncrank {
namespace {

// The sum of C_j (x) E_(j+1, j), with indices modulo `copies`.
Tuple chainDirection(const MatrixSpace& space, Index size, const std::vector<ChainLink>& chain,
                     Index copies) {
  Tuple direction(space.generatorCount(), Matrix(space.field, size * copies, size * copies));
  const Matrix one = Matrix::scalar(space.field, 1);
  for (Index j = 0; j < std::ssize(chain); ++j) {
    const ChainLink& link = chain[j];
    space.field->addScaled(direction[link.generator].at((j + 1) % copies * size + link.row,
                                                        j % copies * size + link.col),
                           one.data(), one.data(), 1);
  }
  return direction;
}

Tuple repeated(const Tuple& matrices, Index copies) {
  Tuple larger;
  for (const Matrix& matrix : matrices)
    larger.push_back(kronecker(Matrix::identity(matrix.field(), copies), matrix));
  return larger;
}

}  // namespace

RankedElement increment(const MatrixSpace& space, const RankedElement& element,
                        const std::vector<ChainLink>& chain, Context& context) {
  constexpr Index kInPlaceTries = 3;
  const Tuple inPlace = chainDirection(space, element.size(), chain, 1);
  for (Index number = 1; number <= kInPlaceTries; ++number) {
    RankedElement candidate(space, alongLine(element.matrices, inPlace, number));
    if (candidate.rank > element.rank) {
      ++context.steps.inPlaceSteps;
      return candidate;
    }
  }
  ++context.steps.increments;
  const Index copies = std::ssize(chain);
  const auto side = static_cast<double>(element.size() * copies);
  requireRoomForElement(*space.field, side * static_cast<double>(space.rows),
                        side * static_cast<double>(space.cols));
  const Index oldRank = element.rank * copies;
  return firstOnLine(space, repeated(element.matrices, copies),
                     chainDirection(space, element.size(), chain, copies), oldRank + 1,
                     [&](const RankedElement& candidate) { return candidate.rank > oldRank; });
}

std::optional<RankedElement> reducedIncrement(const MatrixSpace& space,
                                              const RankedElement& element,
                                              const std::vector<ChainLink>& chain,
                                              Context& context) {
  RankedElement inPlace(
      space, alongLine(element.matrices, chainDirection(space, element.size(), chain, 1), 1));
  if (inPlace.rank > element.rank) {
    ++context.steps.inPlaceSteps;
    return roundUp(space, std::move(inPlace), context);
  }
  const Index copies = std::ssize(chain);
  const Tuple whole = alongLine(repeated(element.matrices, copies),
                                chainDirection(space, element.size(), chain, copies), 1);
  const Index first = element.size() + 2;
  for (Index size = first;
       size < std::min({first + 2, element.size() * copies, element.scaledRank()}); ++size) {
    const Indices kept = indexRange(0, size);
    RankedElement candidate =
        roundUp(space, RankedElement(space, submatrices(whole, kept, kept)), context);
    if (candidate.scaledRank() <= element.scaledRank()) continue;
    ++context.steps.increments;
    context.steps.greedyReductions += element.size() * copies - size;
    return candidate;
  }
  return std::nullopt;
}

}  // namespace ncrank
