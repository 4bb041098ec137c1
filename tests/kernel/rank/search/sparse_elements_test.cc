#include "kernel/rank/search/sparse_elements.h"

#include "kernel/rank/space/blow_up.h"
#include "tests/kernel/common/sparse_families.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using SparseElements = OverField;

TEST_P(SparseElements, ThinOutAKroneckerBlock) {
  Context context = contextFor(Method::kRandom);
  const MatrixSpace space = sparseChain(40).over(field_);
  const std::vector<Witness> elements = withoutAFrequentForm(space, context);
  ASSERT_EQ(elements.size(), 2);
  Index entries = 0;
  blowUp(space, elements.front().matrices).forEachNonZero([&](Index, Index, const Element*) {
    ++entries;
  });
  EXPECT_EQ(entries, 80);
  // With long vectors this would fill gigabytes.
  const MatrixSpace large = sparseChain(10'000).over(field_);
  EXPECT_EQ(smallestShrunkSubspace(large, context).count, 10'001);
}

INSTANTIATE_TEST_SUITE_P(Some, SparseElements, testing::Values("32003", "Q"), nameOfField);

}  // namespace
}  // namespace ncrank
