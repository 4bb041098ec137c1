#include "kernel/quivers/representations/spin.h"

#include "kernel/rank/search/containment.h"

#include <algorithm>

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
    : representation_(representation), copies_(copies), pushed_(representation.arrows().size(), 0) {
  for (const Index dim : representation.dims())
    spaces_.emplace_back(representation.field(), copies * dim);
}

Spin::Spin(const Representation& representation, Subrepresentation seeds)
    : representation_(representation),
      copies_(1),
      pushed_(representation.arrows().size(), 0),
      spaces_(std::move(seeds)) {
  close();
}

void Spin::add(Index vertex, const Matrix& rows) {
  spaces_[vertex].insert(rows);
  close();
}

void Spin::close() {
  Index before = 0;
  do {
    before = dimension();
    for (const Index vertex : representation_.order()) followArrowsInto(vertex);
  } while (representation_.hasCycles() && dimension() > before);
}

// One elimination takes as many images as the space has room for.
void Spin::followArrowsInto(Index vertex) {
  Subspace& space = spaces_[vertex];
  Tuple batch;
  Index waiting = 0;
  for (const Index k : representation_.arrowsInto(vertex)) {
    const Arrow& arrow = representation_.arrows()[k];
    const Subspace& tail = spaces_[arrow.tail];
    if (tail.dimension() == pushed_[k] || space.isWhole()) continue;
    batch.push_back(imagesOfCopies(arrow.map, tail.addedSince(pushed_[k]), copies_));
    pushed_[k] = tail.dimension();
    waiting += batch.back().rows();
    if (waiting >= space.ambient() - space.dimension()) {
      space.insert(stackRows(std::exchange(batch, {})));
      waiting = 0;
    }
  }
  if (waiting > 0) space.insert(stackRows(batch));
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
