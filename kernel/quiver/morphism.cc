#include "kernel/quiver/morphism.h"

#include <array>

namespace ncrank {

bool isHomomorphism(const Representation& source, const Representation& target,
                    const Morphism& maps, std::optional<Index> arrows) {
  for (Index k = 0; k < arrows.value_or(std::ssize(source.arrows())); ++k) {
    const auto& [tail, head, map] = source.arrows()[k];
    if (maps[head] * map != target.arrows()[k].map * maps[tail]) return false;
  }
  return true;
}

Morphism composed(const Morphism& outer, const Morphism& inner) {
  Morphism product;
  for (size_t v = 0; v < inner.size(); ++v) product.push_back(outer[v] * inner[v]);
  return product;
}

Matrix flattened(const Morphism& maps) {
  Tuple columns;
  for (const Matrix& map : maps) columns.push_back(map.reshaped(map.count(), 1));
  return stackRows(columns).transposed();
}

Morphism unflattened(const Matrix& row, const Indices& sourceDims, const Indices& targetDims) {
  Morphism maps;
  Index used = 0;
  for (size_t v = 0; v < sourceDims.size(); ++v) {
    maps.push_back(row.block(0, used, 1, targetDims[v] * sourceDims[v])
                       .reshaped(targetDims[v], sourceDims[v]));
    used += maps.back().count();
  }
  return maps;
}

Representation directSum(const std::vector<const Representation*>& summands) {
  const Representation& first = *summands.front();
  Indices dims(first.vertices(), 0);
  for (const Representation* summand : summands) {
    for (Index v = 0; v < first.vertices(); ++v) dims[v] += summand->dims()[v];
  }
  std::vector<Arrow> arrows;
  for (const Arrow& arrow : first.arrows()) {
    Matrix map(first.field(), dims[arrow.head], dims[arrow.tail]);
    Index row = 0;
    Index col = 0;
    for (const Representation* summand : summands) {
      const Matrix& block = summand->arrows()[arrows.size()].map;
      map.setBlock(row, col, block);
      row += block.rows();
      col += block.cols();
    }
    arrows.push_back({arrow.tail, arrow.head, std::move(map)});
  }
  return {first.field(), std::move(dims), std::move(arrows)};
}

Representation summandAt(const Representation& sum, const Indices& starts, const Indices& dims) {
  std::vector<Arrow> arrows;
  for (const auto& [tail, head, map] : sum.arrows()) {
    arrows.push_back({tail, head, map.block(starts[head], starts[tail], dims[head], dims[tail])});
  }
  return {sum.field(), dims, std::move(arrows)};
}

void putOnOneQuiver(Representation& first, Representation& second) {
  if (first.vertices() != second.vertices())
    throw Error("the quivers have ", first.vertices(), " and ", second.vertices(), " vertices");
  const std::array<const Representation*, 2> both{&first, &second};
  std::array<std::vector<Arrow>, 2> merged;
  std::array<size_t, 2> used{0, 0};
  const auto nextOf = [&](int side) {
    return used[side] < both[side]->arrows().size() ? &both[side]->arrows()[used[side]] : nullptr;
  };
  const auto takeAlone = [&](int side) {
    const Arrow* arrow = nextOf(side);
    const Indices& dims = both[1 - side]->dims();
    if (arrow == nullptr || dims[arrow->tail] * dims[arrow->head] > 0) return false;
    merged[side].push_back(*arrow);
    merged[1 - side].push_back(
        {arrow->tail, arrow->head, Matrix(first.field(), dims[arrow->head], dims[arrow->tail])});
    ++used[side];
    return true;
  };
  while (nextOf(0) != nullptr || nextOf(1) != nullptr) {
    const Arrow* own = nextOf(0);
    const Arrow* other = nextOf(1);
    if (own != nullptr && other != nullptr && own->tail == other->tail &&
        own->head == other->head) {
      for (const int side : {0, 1}) merged[side].push_back(both[side]->arrows()[used[side]++]);
    } else if (!takeAlone(0) && !takeAlone(1)) {
      if (own == nullptr || other == nullptr)
        throw Error("the quivers have ", first.arrows().size(), " and ", second.arrows().size(),
                    " arrows");
      throw Error("the quivers differ: arrow ", used[0] + 1, " goes from ", own->tail + 1, " to ",
                  own->head + 1, " in one, and arrow ", used[1] + 1, " from ", other->tail + 1,
                  " to ", other->head + 1, " in the other");
    }
  }
  first = Representation(first.field(), first.dims(), std::move(merged[0]));
  second = Representation(first.field(), second.dims(), std::move(merged[1]));
}

}  // namespace ncrank
