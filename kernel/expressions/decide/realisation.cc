#include "kernel/expressions/decide/realisation.h"

#include "kernel/rank/search/solve.h"
#include "kernel/rank/space/subquotient.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

Realisation mirrored(const Realisation& realisation) {
  return {realisation.column.transposed(), realisation.pencil.transposed(),
          realisation.row.transposed()};
}

// With a new letter z, the kernel of [A | z v] over the free skew field is spanned by (-s, 1/z) for
// s = A^-1 v. The smallest shrunk subspace is the smallest one that holds a kernel vector. So it is
// U + <e_last>, where the annihilator of U holds exactly the linear relations among the entries of
// s.
Realisation withIndependentSolution(Realisation realisation, Context& context) {
  const MatrixSpace& pencil = realisation.pencil;
  const Index size = realisation.size();
  if (size == 0) return realisation;
  MatrixSpace wider(pencil.field, size, size + 1, {Generator(realisation.column).placedAt(0, size)},
                    pencil.constant);
  for (const Generator& generator : pencil.generators) {
    // Letters that do not occur would only cost time.
    if (generator.values().isZero() && &generator != &pencil.generators.back()) continue;
    wider.generators.push_back(
        generator.isDense() ? Generator(joinCols(generator.values(), Matrix(pencil.field, size, 1)))
                            : generator);
  }
  const Solution solution = solve(wider, Goal::kSmallestSubspace, context);
  ensure(solution.rank == size, "the matrix of a realisation is full");
  const Index kept = solution.image.dimension();
  if (kept == size) return realisation;
  const Matrix basis = solution.shrunk.basis().block(0, 0, kept, size);
  return {realisation.row * basis.transposed(),
          spaceWithin(pencil, {Subspace::spannedBy(basis), solution.image}),
          realisation.column.selectRows(solution.image.canonical().pivots)};
}

}  // namespace

// By Cohn and Reutenauer, the size is the least exactly if the entries of A^-1 v are linearly
// independent, and those of u A^-1 are. The second step maps the first family onto its own.
Realisation minimised(const Realisation& realisation, Context& context) {
  const UntrackedBounds untracked;
  return mirrored(
      withIndependentSolution(mirrored(withIndependentSolution(realisation, context)), context));
}

MatrixSpace bordered(const Realisation& realisation) {
  const MatrixSpace& pencil = realisation.pencil;
  SpaceBuilder builder(pencil.field, pencil.rows + 1, pencil.cols + 1, pencil.variableCount());
  builder.addMultiple(pencil, Matrix::scalar(pencil.field, -1), indexRange(1, pencil.rows + 1),
                      indexRange(1, pencil.cols + 1));
  realisation.row.forEachNonZero(
      [&](Index, Index j, const Element* value) { builder.constant().add(0, j + 1, value); });
  realisation.column.forEachNonZero(
      [&](Index i, Index, const Element* value) { builder.constant().add(i + 1, 0, value); });
  return builder.finish();
}

}  // namespace ncrank
