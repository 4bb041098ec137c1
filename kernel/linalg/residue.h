// Reduction of Q and of number fields modulo primes.
#pragma once

#include "kernel/linalg/field_map.h"
#include "kernel/linalg/word_loops.h"

namespace ncrank {

// Q counts as a number field.
bool isNumberField(const FieldPtr& field);

// The bits of the largest numerator among the coefficients of a matrix over a number field.
Index numeratorBits(const Matrix& matrix);

// The residue fields above one unramified prime, the smallest first.
struct PrimeSplitting {
  Word prime;
  std::vector<FieldMapPtr> maps;
  // Multiplying the joined coefficients of an element's images by it gives the element's own
  // coefficients modulo the prime.
  Matrix recombination;
};

// Yields the same primes in the same order on every run.
class PrimeSequence {
 public:
  explicit PrimeSequence(FieldPtr numberField) : field_(std::move(numberField)) {}

  PrimeSplitting next();

 private:
  Word nextPrime();

  FieldPtr field_;
  Word last_ = 0;
};

}  // namespace ncrank
