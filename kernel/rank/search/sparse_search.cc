#include "kernel/rank/search/sparse_search.h"

#include <algorithm>

#include "kernel/arithmetic/sparse/matching.h"
#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/space_lifting.h"
#include "kernel/rank/search/sparse_elements.h"
#include "kernel/rank/space/column_index.h"
#include "kernel/rank/space/sparse_wong.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

class SparseSearch {
 public:
  // The matching is that of a space of which this one is an image.
  SparseSearch(const MatrixSpace& space, const Matching& matching, Goal goal, Context& context)
      : space_(space), matching_(matching), goal_(goal), context_(context) {}

  std::optional<SparseSolution> run() {
    if (std::optional<Witness> matched = followingTheMatching(space_, matching_, context_)) {
      if (auto solution = attempt(space_, std::move(*matched))) return solution;
    }
    if (goal_ != Goal::kRank && matching_.size < space_.cols) {
      for (Witness& thin : withoutAFrequentForm(space_, context_)) {
        if (auto solution = attempt(space_, std::move(thin))) return solution;
      }
    }
    for (SizeSchedule sizes(matching_.size, context_); !sizes.isExhausted() && !isTooDense_;
         sizes.advance(best_)) {
      if (auto solution = trySize(sizes.size())) return solution;
    }
    return std::nullopt;
  }

 private:
  std::optional<SparseSolution> trySize(Index size) {
    // In a tiny field many blocks are singular, and would be left to the dense elimination.
    constexpr Index kSingularBlocks = 256;
    best_ = 0;
    if (size == 1 ||
        space_.field->size() > static_cast<std::uint64_t>(matching_.size / kSingularBlocks)) {
      if (auto solution = attempt(space_, nextCandidate(space_, size, context_))) return solution;
    }
    // Small extensions give small witnesses, and suffice where the blocks are alike.
    const std::uint64_t roomy = roomyFieldSize(space_, context_);
    std::uint64_t tried = space_.field->size();
    for (const std::uint64_t wanted : {std::uint64_t{1} << 8, std::uint64_t{1} << 16, roomy}) {
      if (isTooDense_ || tried >= std::min(wanted, roomy)) continue;
      // At size 1, a defect that bad luck cannot explain calls for size 2, not for a larger field.
      if (size == 1 && matching_.size - best_ > 8 * static_cast<Index>(matching_.size / tried) + 8)
        break;
      const auto embedding = Embedding::ofSize(space_.field, std::min(wanted, roomy));
      if (auto solution = tryInExtension(*embedding, size)) return solution;
      tried = embedding->target()->size();
    }
    return std::nullopt;
  }

  std::optional<SparseSolution> tryInExtension(const Embedding& embedding, Index size) {
    const MatrixSpace enlarged = space_.mapped(embedding).value();
    std::optional<SparseSolution> solution =
        attempt(enlarged, nextCandidate(enlarged, size, context_));
    if (!solution) return std::nullopt;
    solution->witness = pullBack(embedding, solution->witness);
    // The smallest shrunk subspace is fixed by the Galois group.
    for (Vectors* vectors : {&solution->shrunk, &solution->image}) {
      vectors->entries =
          vectors->entries.withValues(embedding.restrict(vectors->entries.values()).value());
    }
    return solution;
  }

  std::optional<SparseSolution> attempt(const MatrixSpace& space, Witness witness) {
    const Index size = witness.size;
    BlockMatrix element = sparseBlowUp(space, witness.matrices, size);
    const BlockOrder order(element.pattern());
    const auto withoutSubspaces = [&] {
      return SparseSolution{atLeast_, std::move(witness), Vectors(space.field, space.cols, {}),
                            Vectors(space.field, space.rows, {})};
    };
    const auto suffices = [&](Index rank) {
      best_ = std::max(best_, rank);
      atLeast_ = std::max(atLeast_, (rank + size - 1) / size);
      reportLowerBound(size, atLeast_);
      return rank == size * (goal_ == Goal::kRank ? matching_.size : space.cols);
    };
    const bool maySuffice = goal_ == Goal::kRank || matching_.size == space.cols;
    if (maySuffice && order.blocks > 1) {
      constexpr Index kManySingularBlocks = 256;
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
    isTooDense_ = limit.outcome == SparseLimit::Outcome::kTooDense;
    if (limit.outcome == SparseLimit::Outcome::kEscapes) ++atLeast_;
    if (limit.outcome != SparseLimit::Outcome::kContained) return std::nullopt;
    return SparseSolution{atLeast_, std::move(witness), std::move(limit.shrunk),
                          std::move(limit.image)};
  }

  const MatrixSpace& space_;
  const Matching& matching_;
  Goal goal_;
  Context& context_;
  Index atLeast_ = 0;
  Index best_ = 0;  // among the elements of the present size
  bool isTooDense_ = false;
};

// Lifts only the entries that are not zero. Specialising can only lose some of those.
class SparseLifting final : public SpaceLifting {
 public:
  SparseLifting(const MatrixSpace& space, const Matching& matching, Goal goal, Context& context)
      : SpaceLifting(space, context), matching_(matching), goal_(goal) {}

  bool isSolved() const override { return isOver_; }

  std::optional<SparseSolution> solve() {
    lift(space_.field, *this);
    if (!isProved_) return std::nullopt;
    return std::move(best_);
  }

 private:
  std::optional<Sample> sampleImage(const MatrixSpace& image, const FieldMap& map) override {
    const std::optional<SparseSolution> found =
        SparseSearch(image, matching_, goal_, context_).run();
    isOver_ = !found;
    if (!found) return std::nullopt;

    Sample sample{{found->rank, {shapeOf(found->shrunk), shapeOf(found->image)}},
                  joinCols(found->shrunk.entries.values(), found->image.entries.values())};
    if (sample.shape > luckiest()) {
      best_ = {found->rank, pullBack(map, found->witness), found->shrunk, found->image};
      // Coordinate subspaces need no second sample.
      if (sample.values.cols() == best_.shrunk.count + best_.image.count) {
        Matrix ones(space_.field, 1, sample.values.cols());
        for (Index k = 0; k < ones.cols(); ++k) ones.setLong(0, k, 1);
        check({sample.shape, std::move(ones)});
      }
    }
    return sample;
  }

  void check(const Sample& candidate) override {
    Index used = 0;
    for (Vectors* vectors : {&best_.shrunk, &best_.image}) {
      const Index count = vectors->entries.values().cols();
      vectors->entries = vectors->entries.withValues(candidate.values.block(0, used, 1, count));
      used += count;
    }
    isOver_ = isProved_ = !generatorLeaving(space_, best_.shrunk, best_.image);
  }

  static EchelonShape shapeOf(const Vectors& vectors) {
    EchelonShape shape{vectors.length, {}};
    vectors.entries.forEachEntry([&](Index i, Index j, const Element*) {
      if (i == std::ssize(shape.pivots)) shape.pivots.push_back(j);
      shape.support.push_back(j);
    });
    return shape;
  }

  const Matching& matching_;
  Goal goal_;
  SparseSolution best_;
  bool isOver_ = false;
  bool isProved_ = false;
};

}  // namespace

std::optional<SparseSolution> solveSparsely(const MatrixSpace& space, Goal goal, Context& context) {
  const Matching matching = maximumMatching(patternOf(space));
  if (canSpecialise(space.field)) return SparseLifting(space, matching, goal, context).solve();
  return SparseSearch(space, matching, goal, context).run();
}

}  // namespace ncrank
