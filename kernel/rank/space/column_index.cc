#include "kernel/rank/space/column_index.h"

#include <algorithm>
#include <numeric>

#include "kernel/support/memory.h"

namespace ncrank {

bool isSparse(const MatrixSpace& space) {
  constexpr Index kLeastPlaces = 10'000;
  constexpr Index kSparseRatio = 24;
  const Index places = space.rows * space.cols;
  if (places < kLeastPlaces || !space.isPlain()) return false;
  Index entries = 0;
  for (const Generator& generator : space.generators) entries += generator.values().count();
  return entries <= places / kSparseRatio;
}

Pattern patternOf(const MatrixSpace& space) {
  std::vector<std::pair<int, int>> places;
  for (const Generator& generator : space.generators) {
    generator.forEachEntry([&](Index i, Index j, const Element*) { places.emplace_back(i, j); });
  }
  return {space.rows, space.cols, places};
}

ColumnIndex::ColumnIndex(const MatrixSpace& space) : field_(space.field) {
  requireMemory(8 * static_cast<double>(space.cols), "the index of a sparse space");
  starts_.assign(space.cols + 1, 0);
  for (const Generator& generator : space.generators) {
    generator.forEachEntry([&](Index, Index col, const Element*) { ++starts_[col]; });
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  requireMemory(sizeof(Entry) * static_cast<double>(starts_.back()), "the index of a sparse space");
  entries_.resize(starts_.back());
  for (Index g = 0; g < space.generatorCount(); ++g) {
    space.generators[g].forEachEntry([&](Index row, Index col, const Element* value) {
      entries_[--starts_[col]] = {g, row, value};
    });
  }
}

std::vector<std::pair<Index, SparseRow>> ColumnIndex::imagesOf(const SparseRow& vector) const {
  std::vector<std::pair<const Entry*, const Element*>> terms;
  for (Index k = 0; k < vector.size(); ++k) {
    for (Index e = starts_[vector.place(k)]; e < starts_[vector.place(k) + 1]; ++e) {
      terms.emplace_back(&entries_[e], vector.value(k));
    }
  }
  std::ranges::sort(terms, {}, [](const auto& term) { return term.first->generator; });
  std::vector<std::pair<Index, SparseRow>> images;
  Matrix product(field_, 1, 1);
  for (const auto& [entry, factor] : terms) {
    if (images.empty() || images.back().first != entry->generator)
      images.emplace_back(entry->generator, SparseRow(field_));
    product.set(0, 0, entry->value);
    field_->scale(product.data(), factor, 1);
    images.back().second.append(entry->row, product.data());
  }
  return images;
}

}  // namespace ncrank
