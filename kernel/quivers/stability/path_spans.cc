#include "kernel/quivers/stability/path_spans.h"

#include "kernel/quivers/representations/arrow_closure.h"
#include "kernel/rank/search/solve.h"

namespace ncrank {
namespace {

// Increasing columns that form a basis of all, and start with the first `known`, which are
// independent. Large matrices over infinite fields avoid exact elimination.
Indices independentColumns(const Matrix& matrix, Index known) {
  // Entries. Up to here, exact elimination costs less than a proved rank and an image.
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

// The vectors at a vertex are maps from the source to it.
class PathClosure final : public ArrowClosure {
 public:
  PathClosure(const Representation& representation, Index source)
      : ArrowClosure(representation), source_(source), spans_(representation.vertices()) {}

  std::vector<Tuple> run() && {
    spans_[source_].push_back(
        Matrix::identity(representation_.field(), representation_.dims()[source_]));
    markGrown(source_);
    close();
    return std::move(spans_);
  }

 private:
  Index lengthAt(Index vertex) const override { return std::ssize(spans_[vertex]); }
  bool isFullAt(Index vertex) const override {
    return lengthAt(vertex) > 0 && lengthAt(vertex) == spans_[vertex].front().count();
  }

  void push(Index arrow, Index first) override {
    const auto& [tail, head, map] = representation_.arrows()[arrow];
    const bool isEmptyPath = tail == source_ && !representation_.hasCycles();
    for (Index k = first; k < lengthAt(tail); ++k)
      batch_.push_back(isEmptyPath ? map : map * spans_[tail][k]);
  }

  void finishAt(Index vertex) override {
    if (batch_.empty()) return;
    Tuple& basis = spans_[vertex];
    extendBasis(basis, std::exchange(batch_, {}));
    if (!isFullAt(vertex)) return;
    // The matrix units are a basis with still smaller entries.
    basis = matrixUnits(representation_.field(), basis.front().rows(), basis.front().cols());
    markReplaced(vertex);
  }

  Index source_;
  std::vector<Tuple> spans_;
  Tuple batch_;  // images that wait for one elimination
};

}  // namespace

const std::vector<Tuple>& PathSpans::from(Index source) {
  if (const auto found = known_.find(source); found != known_.end()) return found->second;
  return known_[source] = PathClosure(representation_, source).run();
}

}  // namespace ncrank
