#include "kernel/rank/paper/round_up.h"

#include <algorithm>

#include "kernel/rank/paper/division_algebra.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// The family A(X, Y, Z) through some matrices, at the points (i, j, k) of the grid.
class Grid {
 public:
  Grid(const Tuple& matrices, Context& context)
      : matrices_(matrices),
        field_(matrices.front().field()),
        extension_(context.cyclicExtension(field_->characteristic(), matrices.front().rows())) {
    if (hasRoot()) ++context.steps.kummerRoundings;
    if (extension_->towerDegree > 1) ++context.steps.artinSchreierRoundings;
  }

  // Whether Z occurs at all.
  bool hasRoot() const { return extension_->kummerDegree > 1; }

  // Nothing at a pole. Each axis starts away from 0, 1 and the other axes, where the basis tends to
  // degenerate.
  std::optional<Tuple> at(std::uint64_t i, std::uint64_t j, std::uint64_t k) {
    checkpoint();
    const Matrix root = Matrix::numbered(field_, k + 7);
    if (k == coefficients_.size()) {
      const Matrix one = Matrix::scalar(field_, 1);
      coefficients_.push_back(
          AlgebraBasis(*extension_, {one, one, root}).coefficientsOf(matrices_));
    }
    const std::optional<std::vector<Matrix>>& coefficients = coefficients_.at(k);
    if (!coefficients) return std::nullopt;
    return AlgebraBasis(*extension_,
                        {Matrix::numbered(field_, i + 2), Matrix::numbered(field_, j + 3), root})
        .combine(*coefficients);
  }

 private:
  const Tuple& matrices_;
  FieldPtr field_;
  std::shared_ptr<const CyclicExtension> extension_;
  std::vector<std::optional<std::vector<Matrix>>> coefficients_;  // for each k so far
};

// The first point whose rank reaches the next multiple of the size. It may go beyond.
RankedElement walkGrid(const MatrixSpace& space, const RankedElement& element, Context& context) {
  Grid grid(element.matrices, context);
  for (std::uint64_t shell = 0; shell < space.field->size(); ++shell) {
    for (std::uint64_t k = 0; k <= (grid.hasRoot() ? shell : 0); ++k) {
      for (std::uint64_t i = 0; i <= shell; ++i) {
        for (std::uint64_t j = std::max(i, k) == shell ? 0 : shell; j <= shell; ++j) {
          std::optional<Tuple> point = grid.at(i, j, k);
          if (!point) continue;
          RankedElement candidate(space, std::move(*point));
          if (candidate.rank >= element.scaledRank() * element.size()) return candidate;
        }
      }
    }
  }
  throw FieldTooSmall("the field is too small to round up in blow-up size ", element.size(),
                      ": it has ", space.field->size(), " elements; work over an extension field");
}

}  // namespace

// Here and below, every turn of the loop raises the rank.
RankedElement roundUp(const MatrixSpace& space, RankedElement element, Context& context) {
  while (!element.isRound()) element = walkGrid(space, element, context);
  return element;
}

Tuple atFirstGridPoint(const Tuple& matrices, Context& context) {
  return Grid(matrices, context).at(0, 0, 0).value_or(matrices);
}

RankedElement roundUpToWitness(const MatrixSpace& space, RankedElement element, Context& context) {
  do {
    element = withIdentityConstant(space, roundUp(space, std::move(element), context));
  } while (!element.isRound());
  return element;
}

}  // namespace ncrank
