#include "kernel/quiver/spin.h"

#include <algorithm>

namespace ncrank {
namespace {

Matrix imagesOfCopies(const Matrix& map, const Matrix& rows, Index copies) {
  return (map * rows.reshaped(rows.rows() * copies, map.cols()).transposed())
      .transposed()
      .reshaped(rows.rows(), copies * map.rows());
}

}  // namespace

Spin::Spin(const Representation& representation, Index copies)
    : representation_(representation), copies_(copies) {
  for (const Index dim : representation.dims())
    spaces_.emplace_back(representation.field(), copies * dim);
}

void Spin::add(Index vertex, const Matrix& rows) {
  Tuple fresh;
  for (const Subspace& space : spaces_) fresh.emplace_back(space.field(), 0, space.ambient());
  fresh[vertex] = spaces_[vertex].insert(rows);
  while (std::ranges::any_of(fresh, [](const Matrix& some) { return some.rows() > 0; })) {
    const Tuple pushed = fresh;
    for (Index head = 0; head < representation_.vertices(); ++head) {
      Subspace& space = spaces_[head];
      Tuple batch{Matrix(space.field(), 0, space.ambient())};
      fresh[head] = batch.front();
      Index waiting = 0;
      const auto flush = [&] {
        if (waiting > 0) fresh[head] = stackRows(fresh[head], space.insert(stackRows(batch)));
        batch.resize(1);
        waiting = 0;
      };
      for (const Index k : representation_.arrowsInto(head)) {
        const Arrow& arrow = representation_.arrows()[k];
        if (pushed[arrow.tail].rows() == 0 || space.isWhole()) continue;
        batch.push_back(imagesOfCopies(arrow.map, pushed[arrow.tail], copies_));
        waiting += batch.back().rows();
        if (waiting >= space.ambient() - space.dimension()) flush();
      }
      flush();
    }
  }
}

bool isClosed(const Representation& representation, const Subrepresentation& spaces, Index copies) {
  return std::ranges::all_of(representation.arrows(), [&](const Arrow& arrow) {
    return spaces[arrow.head].contains(
        imagesOfCopies(arrow.map, spaces[arrow.tail].basis(), copies));
  });
}

Subrepresentation killedBy(const Subrepresentation& dual) {
  Subrepresentation sub;
  for (const Subspace& forms : dual) sub.push_back(Subspace::spannedBy(forms.annihilator()));
  return sub;
}

}  // namespace ncrank
