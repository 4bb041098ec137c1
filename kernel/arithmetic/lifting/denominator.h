// A common denominator, in a number field, of elements that are known modulo an integer.
//
// The entries of an echelon form share one denominator. So each is multiplied by the denominator so
// far, and only the few that are then no small integer need a lattice reduction.
#pragma once

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

class Denominator {
 public:
  // Starts as 1. The modulus is prime to the denominators of the minimal polynomial.
  Denominator(const FieldPtr& numberField, Integer modulus);

  // Sets the rational coefficients, not cancelled, of the element that has these residues. Changes
  // if it must; returns false if no small denominator explains the residues. The caller may
  // know a better way to a new one.
  bool recover(fmpq* coefficients, const std::vector<Integer>& residues,
               const std::function<std::optional<Matrix>()>& findOther = nullptr);

 private:
  using Integers = std::vector<Integer>;

  bool looksSmall(flint_bitcnt_t bits) const;
  Integers reduced(const Matrix& rationalMatrix) const;
  Matrix multiplicationBy(const Matrix& element) const;
  std::optional<Matrix> rationalFactor(const Integers& residues) const;
  std::optional<Matrix> algebraicFactor(const Integers& residues) const;
  void become(Matrix value);
  bool tryToRecover(fmpq* coefficients, const Integers& residues, Index largestFactorBits);

  Index degree_;
  Integer modulus_;
  Matrix value_;
  Integers times_;     // the matrix of multiplication by the value, modulo the modulus
  Integers cofactor_;  // that of norm_ / value
  Integer norm_;
};

}  // namespace ncrank
