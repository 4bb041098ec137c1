#include "kernel/rank/paper/concavity.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Concavity, RepairsAWitnessThatTruncationRuins) {
  // Cyclic shifts lose a copy when their last row and column go.
  const FieldPtr field = fieldNamed("32003");
  const MatrixSpace space = spaceOf({Matrix::identity(field, 3)});
  const std::optional<RankedElement> smaller =
      concavityStep(space, {matrixOf(field, {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}})});
  ASSERT_TRUE(smaller.has_value());
  EXPECT_EQ(smaller->size(), 2);
  EXPECT_EQ(rankOfElement(space, smaller->matrices), 6);
}

}  // namespace
}  // namespace ncrank
