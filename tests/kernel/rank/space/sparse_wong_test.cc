#include "kernel/rank/space/sparse_wong.h"

#include "kernel/rank/search/candidates.h"
#include "tests/kernel/common/sparse_families.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

SparseLimit::Outcome outcomeAt(const MatrixSpace& space, Index size) {
  Random random(1);
  const BlockMatrix element =
      sparseBlowUp(space, randomWitness(space, size, 32003, random).matrices, size);
  SparseFactorisation factorisation(element, BlockOrder(element.pattern()));
  return sparseWongLimit(space, factorisation, size).outcome;
}

TEST(SparseWong, EscapesBelowTheRightSize) {
  const MatrixSpace space = sparseCayley(5).over(fieldNamed("32003"));
  EXPECT_EQ(outcomeAt(space, 4), SparseLimit::Outcome::kEscapes);
  EXPECT_EQ(outcomeAt(space, 5), SparseLimit::Outcome::kContained);
}

// Every vector of this sequence is as long as the chain.
TEST(SparseWong, GivesUpWhenTheVectorsFillIn) {
  SparseFamily pencil{400, 401, {}};
  for (Index row = 0; row < 400; ++row) {
    pencil.entries.push_back({0, row, row, 1});
    pencil.entries.push_back({1, row, row + 1, 1});
  }
  const MatrixSpace space = pencil.over(fieldNamed("32003"));
  EXPECT_EQ(outcomeAt(space, 1), SparseLimit::Outcome::kTooDense);
  Context context = contextFor(Method::kRandom);
  EXPECT_EQ(smallestShrunkSubspace(space, context).count, 401);
}

}  // namespace
}  // namespace ncrank
