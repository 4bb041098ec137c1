#include "kernel/arithmetic/polynomials/polynomial_arithmetic.h"

#include <bit>

#include "kernel/arithmetic/fields/abandonable.h"
#include "kernel/arithmetic/fields/flint_polynomials.h"
#include "kernel/arithmetic/fields/prime_field.h"
#include "kernel/arithmetic/fields/quotient_ring.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

Polynomial rationalGcd(const Polynomial& left, const Polynomial& right) {
  const auto words = [](const Polynomial& own) {
    return longestEntry(own.coefficients()) * static_cast<double>(own.degree() + 1);
  };
  return Polynomial(
      abandonableMatrix("finding a gcd", 8 * words(left) * words(right), rationals(), [&] {
        IntegerPolynomial common(left);
        fmpz_poly_gcd(common, common, IntegerPolynomial(right));
        return monicOver(rationals(), common->coeffs, common->length).coefficients();
      }));
}

// Nothing at a pole.
std::optional<Matrix> residuesModulo(const FieldPtr& prime, const Matrix& fractions) {
  Matrix residues(prime, fractions.rows(), fractions.cols());
  Integer residue;
  for (Index k = 0; k < fractions.count(); ++k) {
    if (fmpq_mod_fmpz(residue.get(), as<fmpq>(fractions.at(0, k)), prime->characteristic().get()) ==
        0)
      return std::nullopt;
    prime->setInteger(residues.at(0, k), residue.get());
  }
  return residues;
}

// The coefficients of the gcd modulo a prime; nothing if a denominator or a zero divisor gets in
// the way.
std::optional<Matrix> gcdModulo(Word prime, const Polynomial& left, const Polynomial& right) {
  const FieldPtr residues = primeField(prime);
  const auto modulus = residuesModulo(residues, modulusOf(left.field()).coefficients());
  const auto first = residuesModulo(residues, coefficientsOf(left.coefficients()));
  const auto second = residuesModulo(residues, coefficientsOf(right.coefficients()));
  if (!modulus || !first || !second) return std::nullopt;
  // With a repeated factor, the gcd may have the prime in its denominators.
  if (gcdOf(Polynomial(*modulus), derivativeOf(Polynomial(*modulus))).degree() > 0)
    return std::nullopt;
  const FieldPtr ring = quotientRing(Polynomial(*modulus));
  try {
    return coefficientsOf(gcdOf(Polynomial(fromCoefficients(ring, *first, 1, first->rows())),
                                Polynomial(fromCoefficients(ring, *second, 1, second->rows())))
                              .coefficients());
  } catch (const ZeroDivisor&) {
    return std::nullopt;
  }
}

// For monic polynomials. Euclid's remainders would be far longer than the result. The degree
// modulo a prime is never too small, so a common divisor of that degree is the greatest.
Polynomial numberFieldGcd(const Polynomial& left, const Polynomial& right) {
  std::vector<Integer> combined;
  Integer modulus(1);
  for (ulong prime = n_nextprime(1 << 30, 1), used = 0;; prime = n_nextprime(prime, 1)) {
    const std::optional<Matrix> image = gcdModulo(prime, left, right);
    if (!image || (!combined.empty() && image->count() > std::ssize(combined))) continue;
    if (image->count() != std::ssize(combined)) {
      combined.assign(image->count(), Integer());
      modulus = Integer(1);
      used = 0;
    }
    for (Index k = 0; k < image->count(); ++k)
      fmpz_CRT_ui(combined[k].get(), combined[k].get(), modulus.get(), *as<Word>(image->at(0, k)),
                  prime, 0);
    fmpz_mul_ui(modulus.get(), modulus.get(), prime);
    if (!std::has_single_bit(++used)) continue;
    Matrix guess(rationals(), image->rows(), image->cols());
    Index found = 0;
    while (found < guess.count() &&
           fmpq_reconstruct_fmpz(as<fmpq>(guess.at(0, found)), combined[found].get(),
                                 modulus.get()) != 0)
      ++found;
    if (found < guess.count()) {
      fmpq_zero(as<fmpq>(guess.at(0, found)));
      continue;
    }
    Polynomial divisor(fromCoefficients(left.field(), guess, 1, guess.rows()));
    if (divides(divisor, left) && divides(divisor, right)) return divisor;
  }
}

// sum * (x + shift) + constant, for a row with a zero at its end.
void hornerStep(Matrix& sum, const Matrix& shift, const Matrix& constant) {
  checkpoint();
  Matrix next = joinCols(constant, sum.block(0, 0, 1, sum.cols() - 1));
  next.addScaled(sum, shift);
  sum = std::move(next);
}

}  // namespace

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  if (hasFlintPolynomials(left.field())) return flintProduct(left, right);
  Matrix row(left.field(), 1, std::max<Index>(0, left.degree() + right.degree() + 1));
  for (Index k = 0; k <= left.degree() && right.degree() >= 0; ++k) {
    checkpoint();
    left.field()->addScaled(row.at(0, k), right.coefficients().data(), left.coefficients().at(0, k),
                            right.degree() + 1);
  }
  return Polynomial(std::move(row));
}

Division divide(const Polynomial& dividend, const Polynomial& divisor) {
  const FieldPtr& field = dividend.field();
  if (hasFlintPolynomials(field)) return flintDivision(dividend, divisor);
  const Index degree = divisor.degree();
  Matrix rest = dividend.coefficients();
  Matrix quotient(field, 1, std::max<Index>(0, dividend.degree() - degree + 1));
  Matrix leading = divisor.coefficients().entry(0, degree);
  field->invert(leading.data());
  for (Index k = quotient.cols() - 1; k >= 0; --k) {
    checkpoint();
    const Matrix factor = rest.entry(0, k + degree) * leading;
    quotient.setBlock(0, k, factor);
    field->addScaled(rest.at(0, k), divisor.coefficients().data(), (-factor).data(), degree + 1);
  }
  return {Polynomial(std::move(quotient)), Polynomial(std::move(rest))};
}

Polynomial gcdOf(Polynomial left, Polynomial right) {
  if (hasFlintPolynomials(left.field())) return flintGcd(left, right);
  if (left.field() == rationals() && right.degree() >= 0) return rationalGcd(left, right);
  if (baseOf(left.field()) == rationals() && std::min(left.degree(), right.degree()) > 3)
    return numberFieldGcd(left.monic(), right.monic());
  while (right.degree() >= 0) {
    right = right.monic();
    Polynomial remainder = divide(left, right).remainder;
    left = std::exchange(right, std::move(remainder));
  }
  return left.degree() >= 0 ? left.monic() : left;
}

Polynomial derivativeOf(const Polynomial& polynomial) {
  Matrix row(polynomial.field(), 1, std::max<Index>(0, polynomial.degree()));
  for (Index k = 0; k < row.cols(); ++k) {
    row.setBlock(0, k,
                 polynomial.coefficients().entry(0, k + 1) * Matrix::scalar(row.field(), k + 1));
  }
  return Polynomial(std::move(row));
}

Polynomial shifted(const Polynomial& polynomial, const Matrix& shift) {
  Matrix sum(polynomial.field(), 1, polynomial.degree() + 1);
  for (Index k = polynomial.degree(); k >= 0; --k)
    hornerStep(sum, shift, polynomial.coefficients().entry(0, k));
  return Polynomial(std::move(sum));
}

// By Newton's divided differences.
Polynomial interpolated(const Tuple& points, Tuple values) {
  const Index count = std::ssize(points);
  for (Index order = 1; order < count; ++order) {
    for (Index k = count - 1; k >= order; --k) {
      checkpoint();
      Matrix gap = points[k] - points[k - order];
      gap.field()->invert(gap.data());
      values[k] = (values[k] - values[k - 1]) * gap;
    }
  }
  Matrix sum(points.front().field(), 1, count);
  for (Index k = count - 1; k >= 0; --k) hornerStep(sum, -points[k], values[k]);
  return Polynomial(std::move(sum));
}

}  // namespace ncrank
