#include "kernel/rank/search/lifted_solution.h"

#include "kernel/rank/search/containment.h"
#include "kernel/rank/search/space_lifting.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Lifts all entries of the echelon forms.
class DenseLifting final : public SpaceLifting {
 public:
  DenseLifting(const MatrixSpace& space, const DirectSolver& solver, Context& context)
      : SpaceLifting(space, context), solver_(solver) {}

  bool isSolved() const override { return solution_.has_value(); }

  Solution solve() {
    lift(space_.field, *this);
    if (solution_) return std::move(*solution_);
    report("too many monomials to interpolate; eliminating in the function field");
    return solver_(space_, std::move(witness_));
  }

 private:
  std::optional<Sample> sampleImage(const MatrixSpace& image, const FieldMap& map) override {
    std::optional<Witness> hint;
    if (witness_) hint = Witness{witness_->size, map.applyToAll(witness_->matrices).value()};
    const Solution solution = solver_(image, std::move(hint));

    Sample sample = sampleOf(solution.rank, {solution.shrunk, solution.image});
    if (sample.shape > luckiest()) {
      if (solution.rank > luckiest().rank) witness_ = pullBack(map, solution.witness);
      // Coordinate subspaces, the zero subspace above all, need no second sample.
      if (sample.values.isZero())
        check({sample.shape, Matrix(space_.field, 1, sample.values.cols())});
    }
    return sample;
  }

  void check(const Sample& candidate) override {
    std::vector<Subspace> pair = subspacesOf(candidate);
    if (!mapsInto(space_, pair.front(), pair.back())) return;
    solution_ = {candidate.shape.rank, std::move(*witness_), std::move(pair.front()),
                 std::move(pair.back())};
  }

  const DirectSolver& solver_;
  std::optional<Witness> witness_;  // proves the rank of the luckiest shape
  std::optional<Solution> solution_;
};

}  // namespace

Solution solveByLifting(const MatrixSpace& space, const DirectSolver& solver, Context& context) {
  return DenseLifting(space, solver, context).solve();
}

}  // namespace ncrank
