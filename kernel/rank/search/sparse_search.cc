#include "kernel/rank/search/sparse_search.h"

#include <algorithm>

#include "kernel/arithmetic/sparse/matching.h"
#include "kernel/rank/search/lifted_solution.h"
#include "kernel/rank/search/search.h"
#include "kernel/rank/search/sparse_elements.h"
#include "kernel/rank/space/column_index.h"
#include "kernel/rank/space/sparse_wong.h"

namespace ncrank {
namespace {

// Singular blocks of an element. With more, their dense elimination costs more than another
// element.
constexpr Index kManySingularBlocks = 256;

class SparseSearch final : public Search<Vectors> {
 public:
  // The matching is that of a space of which this one is an image.
  SparseSearch(const MatrixSpace& space, const Matching& matching, Goal goal, Context& context)
      : Search(space, matching.size, goal, context), matching_(matching) {}

  // Elements with few entries go before the general ones.
  Found solve() {
    if (std::optional<Witness> matched = followingTheMatching(space_, matching_, context_)) {
      if (Found solution = attempt(space_, std::move(*matched))) return solution;
    }
    if (goal_ != Goal::kRank && bound_ < space_.cols) {
      for (Witness& thin : withoutAFrequentForm(space_, context_)) {
        if (Found solution = attempt(space_, std::move(thin))) return solution;
      }
    }
    return run();
  }

 private:
  // About one block in |F| is singular by chance, and is left to the dense elimination.
  Index triesInOwnField() const override {
    return sizes_.size() == 1 ||
                   space_.field->size() > static_cast<std::uint64_t>(bound_ / kManySingularBlocks)
               ? 1
               : 0;
  }

  // Small extensions give small witnesses, and suffice where the blocks are alike.
  std::uint64_t nextFieldSize(std::uint64_t tried) const override {
    // At size 1, a defect that bad luck cannot explain calls for size 2, not for a larger field.
    if (sizes_.size() == 1 && bound_ - best_ > 8 * static_cast<Index>(bound_ / tried) + 8) return 0;
    for (const std::uint64_t wanted : {1 << 8, 1 << 16}) {
      if (tried < wanted) return std::min(wanted, roomy_);
    }
    return roomy_;
  }

  Found attempt(const MatrixSpace& space, Witness witness) override {
    const Index size = witness.size;
    BlockMatrix element = sparseBlowUp(space, witness.matrices, size);
    const BlockOrder order(element.pattern());
    const auto withoutSubspaces = [&] {
      return SparseSolution{atLeast_, std::move(witness), Vectors(space.field, space.cols, {}),
                            Vectors(space.field, space.rows, {})};
    };
    const auto suffices = [&](Index rank) {
      best_ = std::max(best_, rank);
      raiseLowerBound(atLeast_, rank, size);
      return rank == size * (goal_ == Goal::kRank ? bound_ : space.cols);
    };
    const bool maySuffice = goal_ == Goal::kRank || bound_ == space.cols;
    if (maySuffice && order.blocks > 1) {
      const Index onDiagonal = rankOnDiagonal(element, order);
      if (suffices(onDiagonal)) return withoutSubspaces();
      // The diagonal at size 2 then costs less than the whole at size 1, and often settles it.
      if (size == 1 && order.rankBound - onDiagonal > kManySingularBlocks) return std::nullopt;
    }
    SparseFactorisation factorisation(std::move(element), order);
    if (suffices(factorisation.rank())) return withoutSubspaces();
    if (factorisation.rank() < atLeast_ * size) return std::nullopt;

    ++context_.steps.wongSequences;
    SparseLimit limit = sparseWongLimit(space, factorisation, size);
    hasGivenUp_ = limit.outcome == SparseLimit::Outcome::kTooDense;
    if (limit.outcome == SparseLimit::Outcome::kEscapes) ++atLeast_;
    if (limit.outcome != SparseLimit::Outcome::kContained) return std::nullopt;
    return SparseSolution{atLeast_, std::move(witness), std::move(limit.shrunk),
                          std::move(limit.image)};
  }

  const Matching& matching_;
};

}  // namespace

std::optional<SparseSolution> solveSparsely(const MatrixSpace& space, Goal goal, Context& context) {
  const Matching matching = maximumMatching(patternOf(space));
  // An earlier witness is of no use: a form that vanished at it does not in the next image, and the
  // vectors would fill in.
  const DirectSolver<Vectors> solver = [&](const MatrixSpace& image, const EarlierWitness&) {
    return SparseSearch(image, matching, goal, context).solve();
  };
  return solveThroughImages(space, solver, context);
}

}  // namespace ncrank
