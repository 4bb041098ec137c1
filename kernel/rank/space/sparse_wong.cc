#include "kernel/rank/space/sparse_wong.h"

#include "kernel/arithmetic/sparse/sparse_subspace.h"
#include "kernel/rank/space/column_index.h"

namespace ncrank {
namespace {

class SparseSequence {
 public:
  SparseSequence(const MatrixSpace& space, SparseFactorisation& element, Index size)
      : space_(space),
        element_(element),
        size_(size),
        columns_(space),
        shrunk_(space.field, space.cols),
        image_(space.field, space.rows) {}

  SparseLimit run() {
    using Outcome = SparseLimit::Outcome;
    Outcome outcome = Outcome::kContained;
    // Each part of the kernel is followed to its end, since most sequences that escape do so early.
    element_.forKernel([&](const BlockLine& vectors) {
      pushForward(vectors);
      while (outcome == Outcome::kContained && solved_ < image_.dimension()) {
        const std::optional<BlockLine> preimages =
            element_.solve(copiesOf(image_.rows()[solved_++]));
        if (preimages) pushForward(*preimages);
        if (!preimages) outcome = Outcome::kEscapes;
        if (preimages && isTooDense()) outcome = Outcome::kTooDense;
      }
      return outcome == Outcome::kContained;
    });
    if (outcome != Outcome::kContained) return {outcome, {}, {}};
    return {outcome, Vectors(space_.field, space_.cols, std::move(shrunk_).canonical()),
            Vectors(space_.field, space_.rows, std::move(image_).canonical())};
  }

 private:
  // The vector times the identity.
  BlockLine copiesOf(const SparseRow& vector) const {
    BlockLine line;
    for (Index k = 0; k < vector.size(); ++k) {
      Matrix& block = line.try_emplace(vector.place(k), space_.field, size_, size_).first->second;
      for (Index a = 0; a < size_; ++a) block.set(a, a, vector.value(k));
    }
    return line;
  }

  void pushForward(const BlockLine& vectors) {
    if (vectors.empty()) return;
    for (Index k = 0; k < vectors.begin()->second.count(); ++k) {
      SparseRow slice(space_.field);
      for (const auto& [col, block] : vectors) {
        if (!block.isZeroAt(0, k)) slice.append(col, block.at(0, k));
      }
      if (slice.size() == 0 || !shrunk_.insert(slice)) continue;
      for (const auto& image : columns_.imagesOf(shrunk_.rows().back()))
        image_.insert(image.second);
    }
  }

  // In the multiplications of a large dense elimination.
  bool isTooDense() const {
    constexpr double kCostOfAnEntry = 200;
    constexpr double kCostOfABlock = 2000;
    constexpr double kCostOfStartingAgain = 1e7;
    const auto rows = static_cast<double>(space_.rows * size_);
    const auto cols = static_cast<double>(space_.cols * size_);
    return kCostOfAnEntry * (shrunk_.work() + image_.work()) + kCostOfABlock * element_.work() >
           kCostOfStartingAgain + rows * cols * std::max(rows, cols);
  }

  const MatrixSpace& space_;
  SparseFactorisation& element_;
  Index size_;
  ColumnIndex columns_;
  SparseSubspace shrunk_;
  SparseSubspace image_;
  Index solved_ = 0;  // so many vectors of the image have their preimages in `shrunk_`
};

}  // namespace

BlockMatrix sparseBlowUp(const MatrixSpace& space, const Tuple& matrices, Index size) {
  BlockMatrix sum(space.field, size, space.rows, space.cols);
  for (Index g = 0; g < space.generatorCount(); ++g) {
    if (matrices[g].isZero()) continue;
    space.generators[g].forEachEntry(
        [&](Index i, Index j, const Element* value) { sum.add(i, j, matrices[g], value); });
  }
  return sum;
}

SparseLimit sparseWongLimit(const MatrixSpace& space, SparseFactorisation& element, Index size) {
  return SparseSequence(space, element, size).run();
}

}  // namespace ncrank
