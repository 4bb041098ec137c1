#include "kernel/rank/paper/concavity.h"

#include <algorithm>

namespace ncrank {
namespace {

// Scalars at which the space has rank 2, or 1 if it is 1 x 1. Matrices of rank 1 whose pairwise
// sums have rank at most 1 share their row or their column space, which no window's generators do.
RankedElement elementOfRankTwo(const MatrixSpace& window) {
  const Index count = window.generatorCount();
  for (Index first = 0; first < count; ++first) {
    if (window.generators[first].values().isZero()) continue;
    for (Index second = first; second < count; ++second) {
      Tuple scalars(count, Matrix(window.field, 1, 1));
      scalars[first].setLong(0, 0, 1);
      scalars[second].setLong(0, 0, 1);
      RankedElement element(window, std::move(scalars));
      if (element.rank >= std::min<Index>(2, window.rows)) return element;
    }
  }
  failInternally("a window has an element of rank 2");
}

// Moves `whole` until its top left corner has the rank of `corner`, and it has lost none itself.
Tuple withCorner(const MatrixSpace& window, const Tuple& whole, Index rank,
                 const RankedElement& corner) {
  const Indices rows = indexRange(0, corner.matrices.front().rows());
  const Indices cols = indexRange(0, corner.matrices.front().cols());
  Tuple direction;
  for (const Matrix& matrix : corner.matrices) {
    direction.push_back(
        matrix.spreadRows(rows, whole.front().rows()).spreadCols(cols, whole.front().cols()));
  }
  return firstOnLine(window, whole, direction, rank + corner.rank,
                     [&](const RankedElement& candidate) {
                       return candidate.rank >= rank &&
                              rankAt(window, submatrices(candidate.matrices, rows, cols)) >=
                                  corner.rank;
                     })
      .matrices;
}

// Deletes one of the indices 1, ..., d so that at least `rank` is left. The rank is submodular, so
// the d possible losses add up to at most what those indices add to index 0: this is the concavity.
std::optional<RankedElement> deleteOne(Index d, Index rank,
                                       const std::function<RankedElement(const Indices&)>& keep) {
  for (Index deleted = d; deleted > 0; --deleted) {
    Indices kept = indexRange(0, d + 1);
    kept.erase(kept.begin() + deleted);
    RankedElement candidate = keep(kept);
    if (candidate.rank >= rank) return candidate;
  }
  return std::nullopt;
}

}  // namespace

std::optional<RankedElement> concavityStep(const MatrixSpace& window, const Tuple& matrices) {
  const Index r = window.rows;
  const Index d = matrices.front().rows() - 1;
  const Indices all = indexRange(0, d + 1);
  const Indices allButLast = indexRange(0, d);

  // Between the blow-ups (1, 1) and (1, d + 1): full rank in (1, d).
  const Tuple wide =
      withCorner(window, submatrices(matrices, {0}, all), r, elementOfRankTwo(window));
  const std::optional<RankedElement> row = deleteOne(d, r, [&](const Indices& kept) {
    return RankedElement(window, submatrices(wide, {0}, kept));
  });
  if (!row) return std::nullopt;

  // Between the blow-ups (1, d) and (d + 1, d): nearly full rank in (d, d).
  const Tuple tall = withCorner(window, submatrices(matrices, all, allButLast), r * d, *row);
  return deleteOne(d, (r - 1) * d + 1, [&](const Indices& kept) {
    return RankedElement(window, submatrices(tall, kept, allButLast));
  });
}

}  // namespace ncrank
