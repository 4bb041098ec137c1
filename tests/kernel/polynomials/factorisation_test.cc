#include "kernel/polynomials/factorisation.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Factors, OfTToTheEighthMinusOneAreCyclotomic) {
  const auto degreesOver = [](const char* name) {
    Indices degrees;
    const Polynomial polynomial(matrixOf(fieldNamed(name), {{-1, 0, 0, 0, 0, 0, 0, 0, 1}}));
    for (const Polynomial& factor : irreducibleFactors(polynomial))
      degrees.push_back(factor.degree());
    return degrees;
  };
  EXPECT_EQ(degreesOver("Q"), (Indices{1, 1, 2, 4}));
  EXPECT_EQ(degreesOver("3"), (Indices{1, 1, 2, 2, 2}));
  EXPECT_EQ(degreesOver("2"), (Indices{1}));
  EXPECT_TRUE(isIrreducible(cyclotomicPolynomial(fieldNamed("Q"), 15)));
}

}  // namespace
}  // namespace ncrank
