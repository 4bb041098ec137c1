#include "kernel/rank/search/same_span.h"

#include <algorithm>

#include "kernel/rank/search/solve.h"

namespace ncrank {
namespace {

// The places, counted row by row, at which some generator has an entry.
Indices placesUsedBy(const MatrixSpace& space, const std::vector<Generator>& generators) {
  Indices places;
  for (const Generator& generator : generators) {
    generator.forEachEntry(
        [&](Index i, Index j, const Element*) { places.push_back(i * space.cols + j); });
  }
  std::sort(places.begin(), places.end());
  places.erase(std::unique(places.begin(), places.end()), places.end());
  return places;
}

// One row for each generator.
Matrix flattened(const MatrixSpace& space, const std::vector<Generator>& generators) {
  const Indices places = placesUsedBy(space, generators);
  const Matrix one = Matrix::scalar(space.field, 1);
  Matrix rows(space.field, std::ssize(generators), std::ssize(places));
  for (Index g = 0; g < rows.rows(); ++g) {
    generators[g].forEachEntry([&](Index i, Index j, const Element* value) {
      const auto place = std::lower_bound(places.begin(), places.end(), i * space.cols + j);
      space.field->addScaled(rows.at(g, place - places.begin()), value, one.data(), 1);
    });
  }
  return rows;
}

}  // namespace

bool haveSameSpan(const MatrixSpace& left, const MatrixSpace& right) {
  if (left.rows != right.rows || left.cols != right.cols) return false;
  // Copies are the common case, and thousands of sparse generators make a large rank problem.
  const auto isCopy = [&](const Generator& first, const Generator& second) {
    const Matrix pair = flattened(left, {first, second});
    return pair.rowRange(0, 1) == pair.rowRange(1, 2);
  };
  if (std::ranges::equal(left.generators, right.generators, isCopy)) return true;

  std::vector<Generator> both = left.generators;
  both.insert(both.end(), right.generators.begin(), right.generators.end());
  const Matrix rows = flattened(left, both);
  const Index rank = exactRank(rows);
  return exactRank(rows.rowRange(0, left.generatorCount())) == rank &&
         exactRank(rows.rowRange(left.generatorCount(), rows.rows())) == rank;
}

}  // namespace ncrank
