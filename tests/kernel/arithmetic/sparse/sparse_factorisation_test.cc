#include "kernel/arithmetic/sparse/sparse_factorisation.h"

#include "kernel/rank/search/candidates.h"
#include "kernel/rank/space/sparse_wong.h"
#include "tests/kernel/common/sparse_families.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using SparseSystems = OverField;

TEST_P(SparseSystems, AreSolvedExactlyIfTheDenseOnesAre) {
  for (Index round = 0; round < 12; ++round) {
    const MatrixSpace space = randomSparse(120, 125, 5, 200 + 30 * round, random_).over(field_);
    const Index size = 1 + round % 2;
    const BlockMatrix matrix =
        sparseBlowUp(space, randomWitness(space, size, 100, random_).matrices, size);
    const Matrix dense = matrix.dense();
    const auto columnsOf = [&](const BlockLine& line, Index width) {
      Matrix columns(field_, dense.cols(), width);
      for (const auto& [col, block] : line) columns.setBlock(col * size, 0, block);
      return columns;
    };
    SparseFactorisation sparse(matrix, BlockOrder(matrix.pattern()));
    Subspace kernel(field_, dense.cols());
    sparse.forKernel([&](const BlockLine& line) {
      kernel.insert(columnsOf(line, line.begin()->second.cols()).transposed());
      return true;
    });
    EXPECT_TRUE(kernel.basis() == Subspace::killedBy(dense).basis());

    const Factorisation oracle(dense);
    for (Index row = 0; row < space.rows; row += 7) {
      const Matrix block = smallRandomMatrix(field_, size, 1, random_);
      const Matrix side = block.spreadRows(indexRange(row * size, (row + 1) * size), dense.rows());
      const std::optional<BlockLine> solution = sparse.solve({{row, block}});
      ASSERT_EQ(solution.has_value(), oracle.solve(side).has_value());
      EXPECT_TRUE(!solution || dense * columnsOf(*solution, 1) == side);
    }
  }
}
INSTANTIATE_TEST_SUITE_P(Fields, SparseSystems, testing::Values("2", "32003"), nameOfField);

}  // namespace
}  // namespace ncrank
