#include "kernel/arithmetic/lifting/field_map.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using FieldMaps = OverField;

TEST_P(FieldMaps, WorkingMapsAreHomomorphisms) {
  const Matrix left = smallRandomMatrix(field_, 3, 4, random_);
  const Matrix right = smallRandomMatrix(field_, 4, 2, random_);
  for (const Index attempt : {0, 5}) {
    const FieldMapPtr map = workingMap(field_, attempt, 500);
    EXPECT_TRUE(map->target()->isFinite());
    EXPECT_TRUE(map->apply(left * right).value() ==
                map->apply(left).value() * map->apply(right).value());
  }
}

INSTANTIATE_TEST_SUITE_P(Fields, FieldMaps, testing::ValuesIn(allFieldNames()), nameOfField);

}  // namespace
}  // namespace ncrank
