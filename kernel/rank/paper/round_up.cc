#include "kernel/rank/paper/round_up.h"

#include <algorithm>

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/rank/paper/division_algebra.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Written in the algebra's basis at X = Y = 1 and then moved to a generic point, the element has
// entries in a division algebra, so its rank there is a multiple of d and no smaller. Some point of
// every grid whose side exceeds the degree of a minor shows that rank. The grids grow one shell at
// a time, so the walk ends within that bound without knowing it.
class GridWalk {
 public:
  GridWalk(const MatrixSpace& space, const RankedElement& element, const CyclicExtension& extension)
      : space_(space), element_(element), extension_(extension) {}

  RankedElement run() {
    for (std::uint64_t shell = 0; shell < space_.field->size(); ++shell) {
      if (shell == 0 || extension_.kummerDegree > 1) addRoot(shell);
      for (std::uint64_t k = 0; k < coefficients_.size(); ++k) {
        if (!coefficients_[k]) continue;
        for (std::uint64_t i = 0; i <= shell; ++i) {
          for (std::uint64_t j = std::max(i, k) == shell ? 0 : shell; j <= shell; ++j) {
            if (auto found = tryPoint(i, j, k)) return std::move(*found);
          }
        }
      }
    }
    throw FieldTooSmall("the field is too small to round up in blow-up size ", element_.size(),
                        ": it has ", space_.field->size(),
                        " elements; work over an extension field");
  }

 private:
  // Each axis starts away from 0, 1 and the other axes, where the basis tends to degenerate.
  Matrix root(std::uint64_t k) const { return Matrix::numbered(space_.field, k + 7); }

  void addRoot(std::uint64_t k) {
    const Matrix one = Matrix::scalar(space_.field, 1);
    coefficients_.push_back(
        AlgebraBasis(extension_, {one, one, root(k)}).coefficientsOf(element_.matrices));
  }

  std::optional<RankedElement> tryPoint(std::uint64_t i, std::uint64_t j, std::uint64_t k) const {
    checkpoint();
    const AlgebraBasis basis(extension_, {Matrix::numbered(space_.field, i + 2),
                                          Matrix::numbered(space_.field, j + 3), root(k)});
    RankedElement candidate(space_, basis.combine(*coefficients_[k]));
    if (candidate.rank < element_.scaledRank() * element_.size()) return std::nullopt;
    return candidate;
  }

  const MatrixSpace& space_;
  const RankedElement& element_;
  const CyclicExtension& extension_;
  std::vector<std::optional<std::vector<Matrix>>> coefficients_;  // for each value of the root
};

}  // namespace

RankedElement roundUp(const MatrixSpace& space, RankedElement element, Context& context) {
  while (!element.isRound()) {
    const auto extension = context.cyclicExtension(space.field->characteristic(), element.size());
    if (extension->kummerDegree > 1) ++context.steps.kummerRoundings;
    if (extension->towerDegree > 1) ++context.steps.artinSchreierRoundings;
    element = GridWalk(space, element, *extension).run();
  }
  return element;
}

RankedElement withIdentityConstant(const MatrixSpace& space, RankedElement element) {
  if (!space.isAffine()) return element;
  const Index size = element.size();
  Tuple direction(space.generatorCount(), Matrix(space.field, size, size));
  direction.back() = Matrix::identity(space.field, size);
  RankedElement result = firstOnLine(
      space, element.matrices, direction, element.rank + size, [&](const RankedElement& candidate) {
        return candidate.rank >= element.rank && rankOf(candidate.matrices.back()) == size;
      });
  const Matrix normaliser = inverse(result.matrices.back()).value();
  for (Matrix& matrix : result.matrices) matrix = normaliser * matrix;
  return result;
}

RankedElement roundUpToWitness(const MatrixSpace& space, RankedElement element, Context& context) {
  do {
    element = withIdentityConstant(space, roundUp(space, std::move(element), context));
  } while (!element.isRound());
  return element;
}

}  // namespace ncrank
