#include "kernel/rank/space/column_index.h"

#include "tests/kernel/common/sparse_families.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(ColumnIndices, ApplyEachGenerator) {
  const FieldPtr field = fieldNamed("Q");
  Random random(1);
  const MatrixSpace space = randomSparse(100, 120, 3, 300, random).over(field);
  ASSERT_TRUE(isSparse(space));
  const Matrix vector = smallRandomMatrix(field, 1, 120, random);
  const auto images = ColumnIndex(space).imagesOf(Vectors(vector).sparseRows().front());
  ASSERT_EQ(images.size(), 3);
  for (const auto& [g, image] : images) {
    EXPECT_TRUE(Vectors(field, 100, {image}).dense() ==
                vector * Vectors(100, 120, space.generators[g]).dense().transposed());
  }
}

}  // namespace
}  // namespace ncrank
