#include "kernel/arithmetic/lifting/denominator.h"

#include <algorithm>
#include <array>

#include "kernel/arithmetic/fields/extension.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/arithmetic/lifting/residue.h"
#include "kernel/arithmetic/linalg/elimination.h"

namespace ncrank {
namespace {

flint_bitcnt_t largestBits(const std::vector<Integer>& values) {
  flint_bitcnt_t bits = 0;
  for (const Integer& value : values) bits = std::max(bits, fmpz_bits(value.get()));
  return bits;
}

// A row times a square matrix that is stored row by row.
std::vector<Integer> product(const std::vector<Integer>& row, const std::vector<Integer>& matrix) {
  std::vector<Integer> result(row.size());
  for (size_t k = 0; k < matrix.size(); ++k) {
    fmpz_addmul(result[k % row.size()].get(), row[k / row.size()].get(), matrix[k].get());
  }
  return result;
}

}  // namespace

Denominator::Denominator(const FieldPtr& numberField, Integer modulus)
    : degree_(degreeOf(numberField)),
      modulus_(std::move(modulus)),
      value_(Matrix::scalar(numberField, 1)) {
  become(value_);
}

bool Denominator::looksSmall(flint_bitcnt_t bits) const {
  constexpr flint_bitcnt_t kSpareBits = 10;
  return bits + kSpareBits <= fmpz_bits(modulus_.get());
}

Matrix Denominator::multiplicationBy(const Matrix& element) const {
  return coefficientsOf(degree_ == 1 ? element
                                     : powersOf(generatorOf(element.field()), degree_) * element);
}

Denominator::Integers Denominator::reduced(const Matrix& rationalMatrix) const {
  Integers residues(rationalMatrix.count());
  for (Index k = 0; k < rationalMatrix.count(); ++k) {
    fmpq_mod_fmpz(residues[k].get(), as<fmpq>(rationalMatrix.data()) + k, modulus_.get());
  }
  return residues;
}

void Denominator::become(Matrix value) {
  value_ = std::move(value);
  times_ = reduced(multiplicationBy(value_));
  Matrix integral =
      joinCols(Matrix::scalar(rationals(), 1),
               multiplicationBy(inverse(value_).value()).reshaped(1, degree_ * degree_));
  integral.clearDenominators();
  fmpz_set(norm_.get(), &as<fmpq>(integral.data())->num);
  cofactor_.resize(degree_ * degree_);
  for (Index k = 0; k < degree_ * degree_; ++k)
    fmpz_set(cofactor_[k].get(), &as<fmpq>(integral.at(0, k + 1))->num);
}

// By Euclid's algorithm on the largest coefficient.
std::optional<Matrix> Denominator::rationalFactor(const Integers& residues) const {
  Integer largest =
      std::ranges::max(residues, {}, [](const Integer& value) { return fmpz_bits(value.get()); });
  fmpz_mod(largest.get(), largest.get(), modulus_.get());
  Owned<fmpq> fraction(fmpq_init, fmpq_clear);
  if (fmpq_reconstruct_fmpz(fraction, largest.get(), modulus_.get()) == 0 ||
      !looksSmall(fmpz_bits(&fraction->num) + fmpz_bits(&fraction->den))) {
    return std::nullopt;
  }
  Matrix factor(value_.field(), 1, 1);
  value_.field()->setInteger(factor.data(), &fraction->den);
  return factor;
}

// A short vector (d, d * x) in the lattice of such pairs. The least rational denominator is a norm,
// and would need `degree` times as many primes.
std::optional<Matrix> Denominator::algebraicFactor(const Integers& residues) const {
  Matrix row(rationals(), 1, degree_);
  for (Index k = 0; k < degree_; ++k) rationals()->setInteger(row.at(0, k), residues[k].get());
  const Integers multiples = reduced(multiplicationBy(fromCoefficients(value_.field(), row, 1, 1)));
  Owned<fmpz_mat_struct> lattice(fmpz_mat_init, fmpz_mat_clear, 2 * degree_, 2 * degree_);
  for (Index i = 0; i < degree_; ++i) {
    fmpz_one(fmpz_mat_entry(lattice, i, i));
    fmpz_set(fmpz_mat_entry(lattice, degree_ + i, degree_ + i), modulus_.get());
    for (Index j = 0; j < degree_; ++j)
      fmpz_set(fmpz_mat_entry(lattice, i, degree_ + j), multiples[i * degree_ + j].get());
  }
  fmpz_lll_t settings;
  fmpz_lll_context_init_default(settings);
  fmpz_lll(lattice, nullptr, settings);

  std::array<flint_bitcnt_t, 2> bits{};
  for (Index j = 0; j < 2 * degree_; ++j) {
    bits[j / degree_] = std::max(bits[j / degree_], fmpz_bits(fmpz_mat_entry(lattice, 0, j)));
    if (j < degree_) rationals()->setInteger(row.at(0, j), fmpz_mat_entry(lattice, 0, j));
  }
  if (!looksSmall(bits[0] + bits[1])) return std::nullopt;
  return fromCoefficients(value_.field(), std::move(row), 1, 1);
}

// A small new factor had merely cancelled in the entries so far. A large one belongs to another
// echelon form, whose denominator has nothing to do with this one.
bool Denominator::recover(fmpq* coefficients, const Integers& residues,
                          const std::function<std::optional<Matrix>()>& findOther) {
  constexpr Index kSmallFactorBits = 64;
  if (tryToRecover(coefficients, residues, kSmallFactorBits)) return true;
  if (std::optional<Matrix> other = findOther ? findOther() : std::nullopt;
      other && !other->isZero()) {
    become(std::move(*other));
    if (tryToRecover(coefficients, residues, kSmallFactorBits)) return true;
  }
  become(Matrix::scalar(value_.field(), 1));
  return tryToRecover(coefficients, residues, std::numeric_limits<Index>::max());
}

bool Denominator::tryToRecover(fmpq* coefficients, const Integers& residues,
                               Index largestFactorBits) {
  // Beyond this, reducing the lattice takes longer than the primes that it saves.
  constexpr Index kLargestLatticeBits = 40'000;
  const bool byLattice =
      degree_ > 1 &&
      degree_ * degree_ * static_cast<Index>(fmpz_bits(modulus_.get())) <= kLargestLatticeBits;
  for (Index factors = 0; factors <= degree_; ++factors) {
    Integers numerator = product(residues, times_);
    for (Integer& value : numerator) fmpz_smod(value.get(), value.get(), modulus_.get());
    if (looksSmall(largestBits(numerator))) {
      numerator = product(numerator, cofactor_);
      for (Index k = 0; k < degree_; ++k) {
        if (fmpz_is_zero(numerator[k].get())) continue;
        fmpz_swap(&coefficients[k].num, numerator[k].get());
        fmpz_set(&coefficients[k].den, norm_.get());
      }
      return true;
    }
    const std::optional<Matrix> factor =
        byLattice ? algebraicFactor(numerator) : rationalFactor(numerator);
    if (!factor || numeratorBits(*factor) > largestFactorBits) break;
    become(value_ * *factor);
  }
  return false;
}

}  // namespace ncrank
