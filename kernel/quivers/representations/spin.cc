#include "kernel/quivers/representations/spin.h"

#include <algorithm>

#include "kernel/rank/search/containment.h"

namespace ncrank {
namespace {

Matrix imagesOfCopies(const Matrix& map, const Matrix& rows, Index copies) {
  const Matrix single = rows.reshaped(rows.rows() * copies, map.cols());
  // A few vectors cost less to transpose than the map.
  Matrix images = single.rows() < map.rows() ? (map * single.transposed()).transposed()
                                             : single * map.transposed();
  return std::move(images).reshaped(rows.rows(), copies * map.rows());
}

}  // namespace

Spin::Spin(const Representation& representation, Index copies)
    : ArrowClosure(representation), copies_(copies) {
  for (const Index dim : representation.dims())
    spaces_.emplace_back(representation.field(), copies * dim);
}

Spin::Spin(const Representation& representation, Subrepresentation seeds)
    : ArrowClosure(representation), copies_(1), spaces_(std::move(seeds)) {
  for (Index vertex = 0; vertex < representation.vertices(); ++vertex) {
    if (lengthAt(vertex) > 0) markGrown(vertex);
  }
  close();
}

void Spin::add(Index vertex, const Matrix& rows) {
  spaces_[vertex].insert(rows);
  markGrown(vertex);
  close();
}

// One elimination takes as many images as the space has room for.
void Spin::push(Index arrow, Index first) {
  const auto& [tail, head, map] = representation_.arrows()[arrow];
  batchRows_ +=
      batch_.emplace_back(imagesOfCopies(map, spaces_[tail].addedSince(first), copies_)).rows();
  if (batchRows_ >= spaces_[head].ambient() - spaces_[head].dimension()) finishAt(head);
}

void Spin::finishAt(Index vertex) {
  if (std::exchange(batchRows_, 0) > 0)
    spaces_[vertex].insert(stackRows(std::exchange(batch_, {})));
}

bool isSubrepresentation(const Representation& representation, const Subrepresentation& spaces) {
  return std::ranges::all_of(representation.arrows(), [&](const Arrow& arrow) {
    return mapsInto(
        {representation.field(), arrow.map.rows(), arrow.map.cols(), {Generator(arrow.map)}},
        spaces[arrow.tail], spaces[arrow.head]);
  });
}

Subrepresentation killedBy(const Subrepresentation& dual) {
  Subrepresentation sub;
  for (const Subspace& forms : dual) sub.push_back(Subspace::spannedBy(forms.annihilator()));
  return sub;
}

}  // namespace ncrank
