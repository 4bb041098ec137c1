#include "kernel/rank/search/search.h"

#include <algorithm>

#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/core.h"

namespace ncrank {
namespace {

// Below this, no shortcut repays its cost.
constexpr Index kLargeSide = 64;

class DenseSearch {
 public:
  DenseSearch(const MatrixSpace& space, Goal goal, Context& context)
      : space_(space),
        goal_(goal),
        context_(context),
        shape_(space, 1),
        side_(std::min(shape_.rows.size(), shape_.cols.size())),
        roomy_(roomyFieldSize(space, context)),
        sizes_(side_, context) {}

  std::optional<Solution> run() {
    if (context_.shortcut == Shortcut::kNone ||
        (context_.method == Method::kDeterministic && side_ < kLargeSide))
      return std::nullopt;
    for (; !sizes_.isExhausted(); sizes_.advance(best_)) {
      if (auto solution = trySize(sizes_.size())) return solution;
    }
    return std::nullopt;
  }

 private:
  std::optional<Solution> trySize(Index size) {
    // Refuse before drawing a witness, which may be as large as the element.
    requireRoomForElement(*space_.field, static_cast<double>(shape_.rows.size() * size),
                          static_cast<double>(shape_.cols.size() * size));
    best_ = 0;
    if (space_.field->size() >= roomy_) return tryWithCore(space_);
    // The field itself is faster than an extension and gives a smaller witness, so it goes first.
    // It gets more chances where they cost next to nothing.
    for (Index tries = side_ * size <= 48 ? 4 : 1; tries > 0; --tries) {
      Trial trial(space_, nextCandidate(space_, size, context_));
      if (auto solution = judge(trial)) return solution;
    }
    if (!embedding_) {
      embedding_ = Embedding::ofSize(space_.field, roomy_);
      enlarged_ = space_.mapped(*embedding_);
    }
    const std::optional<Solution> solution = tryWithCore(*enlarged_);
    if (!solution) return std::nullopt;
    return descend(*embedding_, *solution);
  }

  std::optional<Solution> judge(Trial& trial) {
    best_ = std::max(best_, trial.rank());
    return trial.solution(goal_, atLeast_, context_);
  }

  std::optional<Solution> tryWithCore(const MatrixSpace& space) {
    Trial trial(space, nextCandidate(space, sizes_.size(), context_));
    if (auto solution = judge(trial)) return solution;
    if (hasSolvedCore_ || !mayHaveSmallCore(trial)) return std::nullopt;
    CoreOutcome outcome = solveThroughCore(trial, goal_, context_);
    hasSolvedCore_ = outcome.rank.has_value();
    atLeast_ = outcome.rank.value_or(atLeast_);
    return std::move(outcome.solution);
  }

  // A large kernel at size 1 mostly means many small blocks, which size 2 settles at less cost than
  // the search for a core. Each generator has to be restricted, and turns dense.
  bool mayHaveSmallCore(const Trial& trial) const {
    constexpr Index kMostGenerators = 64;
    if (side_ < kLargeSide || !space_.isPlain() || space_.generatorCount() > kMostGenerators)
      return false;
    return sizes_.size() > 1 ? !sizes_.canForetell() : 8 * (side_ - trial.rank()) <= side_;
  }

  const MatrixSpace& space_;
  Goal goal_;
  Context& context_;
  BlowUpShape shape_;
  Index side_;
  std::uint64_t roomy_;
  SizeSchedule sizes_;
  Index atLeast_ = 0;
  Index best_ = 0;              // among the elements of the present size
  bool hasSolvedCore_ = false;  // a second one would tell no more
  std::shared_ptr<const Embedding> embedding_;
  std::optional<MatrixSpace> enlarged_;
};

}  // namespace

Solution solveDirectly(const MatrixSpace& space, Goal goal, WitnessEntries entries,
                       Context& context) {
  std::optional<Solution> solution = DenseSearch(space, goal, context).run();
  return solution ? std::move(*solution) : solveDeterministically(space, goal, entries, context);
}

}  // namespace ncrank
