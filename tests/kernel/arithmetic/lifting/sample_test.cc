#include "kernel/arithmetic/lifting/sample.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Samples, KeepSubspacesAndOrderThemByLuck) {
  const FieldPtr field = fieldNamed("Q");
  const auto sample = [&](Index rank, const Rows& rows) {
    return sampleOf(rank, {Subspace::spannedBy(matrixOf(field, rows))});
  };
  EXPECT_TRUE(subspacesOf(sample(0, {{2, 4, 6}})).front().basis() == matrixOf(field, {{1, 2, 3}}));
  EXPECT_TRUE(sample(0, {{0, 1, 1}}).shape < sample(0, {{1, 1, 1}}).shape);
  EXPECT_TRUE(sample(0, {{1, 1, 1}}).shape < sample(0, {{0, 1, 0}, {0, 0, 1}}).shape);
  EXPECT_TRUE(sample(0, {{0, 1, 0}, {0, 0, 1}}).shape < sample(1, {{0, 0, 0}}).shape);
}

}  // namespace
}  // namespace ncrank
