#include "kernel/invariants/common_factors.h"

#include <algorithm>

#include "kernel/polynomials/square_matrices.h"
#include "kernel/rank/candidates.h"
#include "kernel/rank/solve.h"
#include "kernel/space/blow_up.h"
#include "kernel/space/subquotient.h"
#include "kernel/structure/block_form.h"

namespace ncrank {
namespace {

struct Piece {
  MatrixSpace space;
  bool isAtom;
};

std::vector<Piece> diagonalOf(const MatrixSpace& space, Context& context) {
  const BlockForm form = blockTriangularForm(space, context);
  const Matrix left = form.left.dense();
  const Matrix right = form.right.dense();
  std::vector<Piece> pieces;
  Index corner = 0;
  for (const DiagonalBlock& block : form.blocks) {
    const Index end = corner + block.rows;
    pieces.push_back({appliedTo(appliedTo(space, right.rowRange(corner, end)).transposed(),
                                left.rowRange(corner, end))
                          .transposed(),
                      block.isProved});
    corner = end;
  }
  return pieces;
}

// Matrices F and G, not zero, with G S_i = T_i F for all i. The unknowns are their entries.
enum class Unknowns { kOneMatrix, kTwoMatrices };
std::optional<std::pair<Matrix, Matrix>> intertwiners(Unknowns unknowns, const MatrixSpace& source,
                                                      const MatrixSpace& target, Context& context) {
  const FieldPtr& field = source.field;
  const Index width = source.rows;
  const Index height = target.rows;
  const Index count = width * height;
  const Index second = unknowns == Unknowns::kTwoMatrices ? count : 0;
  GeneratorBuilder equations(field, source.generatorCount() * count, second + count);
  const Matrix minusOne = Matrix::scalar(field, -1);
  for (Index g = 0; g < source.generatorCount(); ++g) {
    target.generators[g].forEachEntry([&](Index i, Index k, const Element* value) {
      for (Index j = 0; j < width; ++j)
        equations.add(g * count + i * width + j, k * width + j, value);
    });
    source.generators[g].forEachEntry([&](Index k, Index j, const Element* value) {
      for (Index i = 0; i < height; ++i)
        field->addScaled(equations.slot(g * count + i * width + j, second + i * width + k), value,
                         minusOne.data(), 1);
    });
  }
  const MatrixSpace system(field, source.generatorCount() * count, second + count,
                           {equations.finish()}, ConstantTerm::kLastGenerator);
  const Vectors kernel = smallestShrunkSubspace(system, context);
  if (kernel.count == 0) return std::nullopt;
  const Matrix both = kernel.dense().rowRange(0, 1);
  return std::pair(both.block(0, 0, 1, count).reshaped(height, width),
                   both.block(0, second, 1, count).reshaped(height, width));
}

// Once one element is the identity in both, G is F, which halves the unknowns.
std::optional<std::pair<Matrix, Matrix>> homomorphism(const MatrixSpace& source,
                                                      const MatrixSpace& target, Context& context) {
  const Tuple point = randomWitness(source, 1, 16 * source.rows, context.random).matrices;
  const Matrix first = blowUp(source, point);
  const Matrix second = blowUp(target, point);
  if (exactRank(first) < source.rows || exactRank(second) < target.rows)
    return intertwiners(Unknowns::kTwoMatrices, source, target, context);
  const Matrix firstInverse = inverseOfUnit(first);
  auto maps =
      intertwiners(Unknowns::kOneMatrix, appliedTo(source.transposed(), firstInverse).transposed(),
                   appliedTo(target.transposed(), inverseOfUnit(second)).transposed(), context);
  if (maps) maps->second = second * maps->first * firstInverse;
  return maps;
}

// The image of a homomorphism is common to both, and its kernel and cokernel are left.
bool cancel(Piece& source, Piece& target, Context& context) {
  const Index size = source.space.rows;
  if (size == 0 || target.space.rows == 0 ||
      (source.isAtom && target.isAtom && size != target.space.rows))
    return false;
  const auto maps = homomorphism(source.space, target.space, context);
  if (!maps) return false;
  if (size == target.space.rows && exactRank(maps->first) == size) {
    source.space = target.space = MatrixSpace(source.space.field, 0, 0);
    return true;
  }
  source.space = spaceWithin(source.space,
                             {Subspace::killedBy(maps->first), Subspace::killedBy(maps->second)});
  target.space = spaceBeyond(target.space, {Subspace::spannedBy(maps->first.transposed()),
                                            Subspace::spannedBy(maps->second.transposed())});
  return true;
}

}  // namespace

Likeness compareBlocks(const MatrixSpace& first, const MatrixSpace& second, Context& context) {
  std::vector<Piece> left = diagonalOf(first, context);
  std::vector<Piece> right = diagonalOf(second, context);
  for (bool cancelled = true; std::exchange(cancelled, false);) {
    for (Piece& source : left) {
      for (Piece& target : right) cancelled = cancel(source, target, context) || cancelled;
    }
  }
  std::ranges::move(right, std::back_inserter(left));
  std::erase_if(left, [](const Piece& piece) { return piece.space.rows == 0; });
  if (left.empty()) return Likeness::kSame;
  return std::ranges::all_of(left, &Piece::isAtom) ? Likeness::kDifferent : Likeness::kUnknown;
}

}  // namespace ncrank
