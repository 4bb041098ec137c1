#include "kernel/arithmetic/fields/integer_matrix.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// Long enough to be cut along all three sides.
TEST(IntegerProduct, AddsItsPiecesUp) {
  constexpr Index kSide = 21;
  IntegerMatrix left(kSide, kSide);
  IntegerMatrix right(kSide, kSide);
  for (Index k = 0; k < kSide * kSide; ++k) {
    fmpz_set_si(left.at(k / kSide, k % kSide), k % 17 - 8);
    fmpz_set_si(right.at(k / kSide, k % kSide), k % 13 - 6);
  }
  fmpz_mul_2exp(left.at(0, 0), left.at(0, 0), 600'000);
  IntegerMatrix product(kSide, kSide);
  IntegerMatrix expected(kSide, kSide);
  multiply(product, left, right);
  fmpz_mat_mul_classical(expected, left, right);
  EXPECT_TRUE(fmpz_mat_equal(product, expected));
}

}  // namespace
}  // namespace ncrank
