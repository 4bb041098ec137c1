#include "kernel/arithmetic/polynomials/factorisation.h"

#include <algorithm>

#include "kernel/arithmetic/fields/abandonable.h"
#include "kernel/arithmetic/fields/extension.h"
#include "kernel/arithmetic/fields/function_field.h"
#include "kernel/arithmetic/fields/prime_field.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/arithmetic/polynomials/multivariate_factors.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

Polynomial monicOver(const FieldPtr& field, const fmpz* coefficients, Index length) {
  Matrix row(field, 1, length);
  for (Index k = 0; k < length; ++k) field->setInteger(row.at(0, k), coefficients + k);
  return Polynomial(std::move(row)).monic();
}

std::vector<Polynomial> rationalFactors(Matrix polynomial) {
  polynomial.clearDenominators();
  Owned<fmpz_poly_struct> integral(fmpz_poly_init, fmpz_poly_clear);
  for (Index k = 0; k < polynomial.cols(); ++k) {
    fmpz_poly_set_coeff_fmpz(integral, k, &as<fmpq>(polynomial.at(0, k))->num);
  }
  Owned<fmpz_poly_factor_struct> found(fmpz_poly_factor_init, fmpz_poly_factor_clear);
  fmpz_poly_factor(found, integral);
  std::vector<Polynomial> factors;
  for (Index i = 0; i < found->num; ++i) {
    factors.push_back(monicOver(rationals(), found->p[i].coeffs, found->p[i].length));
  }
  return factors;
}

std::vector<Polynomial> modularFactors(const Matrix& polynomial) {
  const Field& field = *polynomial.field();
  Owned<fmpz_mod_ctx_struct> context(fmpz_mod_ctx_init, fmpz_mod_ctx_clear,
                                     field.characteristic().get());
  Owned<fmpz_mod_poly_struct> modular(
      fmpz_mod_poly_init, [&](auto* own) { fmpz_mod_poly_clear(own, context); }, context.get());
  for (Index k = 0; k < polynomial.cols(); ++k) {
    fmpz_mod_poly_set_coeff_fmpz(modular, k, residueOf(field, polynomial.at(0, k)).get(), context);
  }
  Owned<fmpz_mod_poly_factor_struct> found(
      fmpz_mod_poly_factor_init, [&](auto* own) { fmpz_mod_poly_factor_clear(own, context); },
      context.get());
  fmpz_mod_poly_factor(found, modular, context);
  std::vector<Polynomial> factors;
  for (Index i = 0; i < found->num; ++i) {
    factors.push_back(monicOver(polynomial.field(), found->poly[i].coeffs, found->poly[i].length));
  }
  return factors;
}

std::vector<Polynomial> wordFactors(const Matrix& polynomial) {
  Owned<nmod_poly_struct> modular(nmod_poly_init, nmod_poly_clear, polynomial.field()->size());
  for (Index k = 0; k < polynomial.cols(); ++k)
    nmod_poly_set_coeff_ui(modular, k, *as<Word>(polynomial.at(0, k)));
  Owned<nmod_poly_factor_struct> found(nmod_poly_factor_init, nmod_poly_factor_clear);
  nmod_poly_factor(found, modular);
  std::vector<Polynomial> factors;
  for (Index i = 0; i < found->num; ++i) {
    Matrix row(polynomial.field(), 1, found->p[i].length);
    std::copy_n(found->p[i].coeffs, row.cols(), as<Word>(row.data()));
    factors.emplace_back(std::move(row));
  }
  return factors;
}

// FLINT's order depends on its internal choices; ours must not.
void sortByCoefficients(std::vector<Polynomial>& factors) {
  std::ranges::sort(factors, [](const Polynomial& left, const Polynomial& right) {
    for (Index k = 0; k <= std::min(left.degree(), right.degree()); ++k) {
      const int order = fmpz_cmp(residueOf(*left.field(), left.coefficients().at(0, k)).get(),
                                 residueOf(*right.field(), right.coefficients().at(0, k)).get());
      if (order != 0) return order < 0;
    }
    return left.degree() < right.degree();
  });
}

std::vector<Polynomial> unsortedFactors(const Polynomial& polynomial) {
  const FieldPtr& field = polynomial.field();
  if (!isPrimeField(field)) return factorsThroughSeveralVariables(polynomial);
  if (!field->isFinite()) return rationalFactors(polynomial.coefficients());
  std::vector<Polynomial> factors = field->isPlain() ? wordFactors(polynomial.coefficients())
                                                     : modularFactors(polynomial.coefficients());
  sortByCoefficients(factors);
  return factors;
}

// A generous estimate. In several variables, FLINT before 3.5 aborts on some inputs.
double costOfFactoring(const Polynomial& polynomial) {
  const FieldPtr& field = polynomial.field();
  if (asFunctionField(field) != nullptr) return kUnsafe;
  const auto degree = static_cast<double>(polynomial.degree() * degreeOf(field));
  const double words = longestEntry(polynomial.coefficients());
  const double length = words * (field->isFinite() ? words * 400 : degree * 1000);
  return degree * degree * length * static_cast<double>(degreeOf(field));
}

}  // namespace

bool canFactorOver(const FieldPtr& field) {
  const FunctionField* functions = asFunctionField(field);
  const FieldPtr& constants = functions != nullptr ? functions->constants() : field;
  return isPrimeField(constants) ||
         (isPrimeField(baseOf(constants)) && fmpz_bits(constants->characteristic().get()) <= 62);
}

std::vector<Polynomial> irreducibleFactors(const Polynomial& polynomial) {
  const FieldPtr& field = polynomial.field();
  if (polynomial.degree() == 1) return {polynomial.monic()};
  if (!canFactorOver(field))
    throw Error("cannot factor polynomials over so tall a tower of fields");
  const auto work = [&] {
    Tuple rows;
    for (const Polynomial& factor : unsortedFactors(polynomial))
      rows.push_back(factor.coefficients());
    return rows;
  };
  std::vector<Polynomial> factors;
  for (Matrix& row :
       abandonable("factoring a polynomial", costOfFactoring(polynomial), field, work))
    factors.emplace_back(std::move(row));
  std::stable_sort(factors.begin(), factors.end(),
                   [](const Polynomial& left, const Polynomial& right) {
                     return left.degree() < right.degree();
                   });
  return factors;
}

std::vector<Polynomial> lowFactors(const Polynomial& polynomial) {
  constexpr Index kSmallDegree = 32;
  constexpr Index kLowDegree = 6;
  const FieldPtr& field = polynomial.field();
  if (polynomial.degree() <= kSmallDegree || !field->isPlain() || !isPrimeField(field))
    return irreducibleFactors(polynomial);
  using Modular = Owned<nmod_poly_struct>;
  const auto made = [&] { return Modular(nmod_poly_init, nmod_poly_clear, field->size()); };
  Modular whole = made(), inverted = made(), variable = made(), power = made(), term = made(),
          product = made();
  for (Index k = 0; k <= polynomial.degree(); ++k)
    nmod_poly_set_coeff_ui(whole, k, *as<Word>(polynomial.coefficients().at(0, k)));
  nmod_poly_reverse(term, whole, whole->length);
  nmod_poly_inv_series(inverted, term, whole->length);
  nmod_poly_set_coeff_ui(variable, 1, 1);
  nmod_poly_set(power, variable);
  nmod_poly_one(product);
  // The factors of degree k divide x^(p^k) - x.
  for (Index k = 1; k <= kLowDegree; ++k) {
    checkpoint();
    nmod_poly_powmod_ui_binexp_preinv(term, power, field->size(), whole, inverted);
    nmod_poly_set(power, term);
    nmod_poly_sub(term, power, variable);
    nmod_poly_mulmod(product, product, term, whole);
  }
  nmod_poly_gcd(product, product, whole);
  if (product->length < 2) return irreducibleFactors(polynomial);
  Matrix low(field, 1, product->length);
  std::copy_n(product->coeffs, low.cols(), as<Word>(low.data()));
  return irreducibleFactors(Polynomial(std::move(low)));
}

bool isIrreducible(const Polynomial& polynomial) {
  return irreducibleFactors(polynomial).front().degree() == polynomial.degree();
}

Matrix rootOf(const Polynomial& irreducible) {
  return irreducible.degree() == 1 ? -irreducible.coefficients().entry(0, 0)
                                   : generatorOf(extensionField(irreducible));
}

Polynomial cyclotomicPolynomial(const FieldPtr& field, Index order) {
  Owned<fmpz_poly_struct> polynomial(fmpz_poly_init, fmpz_poly_clear);
  fmpz_poly_cyclotomic(polynomial, order);
  return monicOver(field, polynomial->coeffs, polynomial->length);
}

}  // namespace ncrank
