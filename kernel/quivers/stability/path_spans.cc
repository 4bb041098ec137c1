#include "kernel/quivers/stability/path_spans.h"

#include "kernel/rank/search/solve.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Increasing columns that form a basis of all, and start with the first `known`, which are
// independent. Large matrices over infinite fields avoid exact elimination.
Indices independentColumns(const Matrix& matrix, Index known) {
  constexpr Index kSmall = 200;
  const auto pivotsOf = [](const Matrix& some) {
    Indices pivots = echelonOf(some).pivots;
    std::sort(pivots.begin(), pivots.end());
    return pivots;
  };
  if (matrix.count() <= kSmall || !canSpecialise(matrix.field())) return pivotsOf(matrix);
  const Index rank = exactRank(matrix);
  return FiniteImages(matrix.field()).find([&](const FieldMap& map) -> std::optional<Indices> {
    const std::optional<Matrix> image = map.apply(matrix);
    if (!image) return std::nullopt;
    Indices pivots = pivotsOf(*image);
    if (std::ssize(pivots) < rank || (known > 0 && pivots[known - 1] >= known)) return std::nullopt;
    return pivots;
  });
}

// Appends some of the maps themselves, whose entries are smaller than those of an echelon basis.
void extendBasis(Tuple& basis, Tuple maps) {
  std::erase_if(maps, [](const Matrix& map) { return map.isZero(); });
  if (maps.empty()) return;
  const Index known = std::ssize(basis);
  maps.insert(maps.begin(), basis.begin(), basis.end());
  const Matrix columns =
      stackRows(maps).reshaped(std::ssize(maps), maps.front().count()).transposed();
  const Indices chosen = maps.size() == 1 ? Indices{0} : independentColumns(columns, known);
  for (Index k = known; k < std::ssize(chosen); ++k) basis.push_back(std::move(maps[chosen[k]]));
}

bool spansEverything(const Tuple& basis) {
  return !basis.empty() && std::ssize(basis) == basis.front().count();
}

void replaceByUnits(Tuple& basis) {
  for (Index k = 0; k < std::ssize(basis); ++k) {
    basis[k] = Matrix(basis[k].field(), basis[k].rows(), basis[k].cols());
    basis[k].setLong(0, k, 1);
  }
}

}  // namespace

const std::vector<Tuple>& PathSpans::from(Index source) {
  if (const auto found = known_.find(source); found != known_.end()) return found->second;
  const std::vector<Arrow>& arrows = representation_.arrows();
  std::vector<Tuple> spans(representation_.vertices());
  spans[source].push_back(
      Matrix::identity(representation_.field(), representation_.dims()[source]));
  std::vector<size_t> pushed(arrows.size(), 0);  // how many of its tail's maps an arrow has seen
  for (bool growing = true; std::exchange(growing, false);) {
    checkpoint();
    for (const Index vertex : representation_.order()) {
      if (spansEverything(spans[vertex])) continue;
      Tuple maps;
      for (const Index k : representation_.arrowsInto(vertex)) {
        for (const Tuple& paths = spans[arrows[k].tail]; pushed[k] < paths.size(); ++pushed[k]) {
          const bool isEmptyPath = arrows[k].tail == source && !representation_.hasCycles();
          maps.push_back(isEmptyPath ? arrows[k].map : arrows[k].map * paths[pushed[k]]);
          growing = representation_.hasCycles();
        }
      }
      extendBasis(spans[vertex], std::move(maps));
      if (!spansEverything(spans[vertex])) continue;
      // Matrix units are smaller still, and must be pushed from the first.
      replaceByUnits(spans[vertex]);
      for (size_t k = 0; k < arrows.size() && representation_.hasCycles(); ++k) {
        if (arrows[k].tail == vertex) pushed[k] = 0;
      }
    }
  }
  return known_[source] = std::move(spans);
}

}  // namespace ncrank
