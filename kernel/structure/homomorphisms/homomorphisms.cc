#include "kernel/structure/homomorphisms/homomorphisms.h"

#include <algorithm>

#include "kernel/arithmetic/lifting/lifting.h"
#include "kernel/rank/search/solve.h"
#include "kernel/structure/homomorphisms/constant_maps.h"
#include "kernel/structure/homomorphisms/hom_solver.h"

namespace ncrank {
namespace {

std::vector<Morphism> morphismsIn(const Matrix& rows, const Representation& source,
                                  const Representation& target) {
  std::vector<Morphism> all;
  for (Index k = 0; k < rows.rows(); ++k)
    all.push_back(unflattened(rows.rowRange(k, k + 1), source.dims(), target.dims()));
  return all;
}

// Specialising can only make Hom larger. So as many independent homomorphisms as an image has are
// a basis.
class HomLifting final : public LiftingProblem {
 public:
  HomLifting(const Representation& source, const Representation& target, std::mt19937_64& random)
      : source_(source), target_(target), random_(random) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    if (found) return std::nullopt;
    const bool isEnd = &source_ == &target_;
    const std::optional<Representation> source = source_.mapped(map);
    const std::optional<Representation> target = isEnd ? std::nullopt : target_.mapped(map);
    if (!source || (!isEnd && !target)) return std::nullopt;
    const Echelon echelon =
        HomSolver(*source, isEnd ? *source : *target, random_).all().canonical();
    const Index count = echelon.rank();
    if (count == 0) found.emplace();
    SampleShape shape{echelon.width() - count, {{echelon.width(), echelon.pivots}}};
    shape.spanningRows = count;
    return Sample{std::move(shape), echelon.fullRows().reshaped(1, count * echelon.width())};
  }

  void offer(const Sample& candidate) override {
    if (found) return;
    const EchelonShape& shape = candidate.shape.subspaces.front();
    Matrix rows = candidate.values.reshaped(std::ssize(shape.pivots), shape.ambient);
    rows.clearDenominators();
    std::vector<Morphism> basis = morphismsIn(rows, source_, target_);
    const auto holds = [&](const Morphism& maps) { return isHomomorphism(source_, target_, maps); };
    if (std::ranges::all_of(basis, holds) &&
        exactRank(rows.selectCols(shape.pivots)) == rows.rows())
      found = std::move(basis);
  }

  bool isSolved() const override { return found.has_value(); }

  std::optional<std::vector<Morphism>> found;

 private:
  const Representation& source_;
  const Representation& target_;
  std::mt19937_64& random_;
};

bool isScalar(const Morphism& maps) {
  const auto first = std::ranges::find_if(maps, [](const Matrix& map) { return map.count() > 0; });
  return std::ranges::all_of(maps, [&](const Matrix& map) {
    return map == kronecker(first->entry(0, 0), Matrix::identity(map.field(), map.rows()));
  });
}

}  // namespace

std::vector<Morphism> homBasis(const Representation& source, const Representation& target,
                               std::mt19937_64& random) {
  const std::optional<Representation> constantSource = overItsConstants(source);
  const std::optional<Representation> constantTarget =
      constantSource ? overItsConstants(target) : std::nullopt;
  if (constantTarget) {
    std::vector<Morphism> basis =
        homBasis(*constantSource, &source == &target ? *constantSource : *constantTarget, random);
    for (Morphism& maps : basis) {
      for (Matrix& map : maps) map = overFunctions(source.field(), map);
    }
    return basis;
  }
  if (canSpecialise(source.field())) {
    HomLifting problem(source, target, random);
    lift(source.field(), problem);
    if (problem.found) return std::move(*problem.found);
  }
  return morphismsIn(HomSolver(source, target, random).all().basis(), source, target);
}

bool isBrick(const Representation& representation, std::mt19937_64& random) {
  if (canSpecialise(representation.field()))
    return homBasis(representation, representation, random).size() == 1;
  // A basis may be far larger than the input.
  HomSolver solver(representation, representation, random);
  while (solver.bound() > 1) {
    if (!isScalar(solver.randomElement())) return false;
  }
  return true;
}

}  // namespace ncrank
