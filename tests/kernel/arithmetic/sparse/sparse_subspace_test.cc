#include "kernel/arithmetic/sparse/sparse_subspace.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

using SparseSpans = OverField;

TEST_P(SparseSpans, HaveTheEchelonFormOfTheDenseElimination) {
  for (int round = 0; round < 20; ++round) {
    const Matrix rows = matrixOf(field_, randomRows(12, 15, 5, 15, random_));
    SparseSubspace span(field_, 15);
    for (const SparseRow& row : Vectors(rows).sparseRows()) {
      const bool known = span.contains(row);
      EXPECT_NE(span.insert(row), known);
      EXPECT_TRUE(span.contains(row));
    }
    EXPECT_TRUE(Vectors(field_, 15, std::move(span).canonical()).dense() ==
                Subspace::spannedBy(rows).basis());
  }
}
INSTANTIATE_TEST_SUITE_P(Fields, SparseSpans, testing::Values("2", "Q", "GF9"), nameOfField);

}  // namespace
}  // namespace ncrank
