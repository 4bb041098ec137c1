// Factors of the integers in a discriminant.
#pragma once

#include <vector>

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

// For an invertible integer matrix: coprime numbers above 1, none a power, of whose powers its
// elementary divisors are products.
std::vector<Integer> coprimeDivisors(const Matrix& square);

struct PrimeDivisors {
  std::vector<Integer> primes;  // proved
  bool isComplete;
};

// Finds most primes up to about 15 digits, and one larger.
PrimeDivisors primeDivisorsOf(const Integer& number);

}  // namespace ncrank
