#include "kernel/coefficients/rational_functions.h"

#include "kernel/fields/function_field.h"
#include "kernel/polynomials/lowest_terms.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

fraction partsOf(number value) { return reinterpret_cast<fraction>(value); }

// Singular's gcd takes Q, Z/p below 2^29, and one extension of those. Over other constants it
// crashes, unless one of the polynomials is a single term.
bool singularCanCancelOver(const Coefficients& constants) {
  const Coefficients& ground = constants.inner() ? *constants.inner() : constants;
  if (ground.inner() || getCoeffType(ground.domain()) == n_GF) return false;
  if (constants.inner() && nCoeff_is_Zn(ground.domain()) != 0) return false;
  return fmpz_bits(ground.field()->characteristic().get()) <= 29;
}

bool needsGcd(number value) {
  const auto isSum = [](poly terms) { return terms != nullptr && pNext(terms) != nullptr; };
  return value != nullptr && isSum(NUM(partsOf(value))) && isSum(DEN(partsOf(value)));
}

// Zero is the null pointer. Every element is cancelled, and Singular's operations on such numbers
// leave the gcd to n_Normalize.
class RationalFunctions final : public FunctionField {
 public:
  RationalFunctions(coeffs domain, CoefficientsPtr inner)
      : FunctionField(sizeof(number), inner->field(), rVar(domain->extRing)),
        owner_(share(domain)),
        domain_(domain),
        ring_(domain->extRing),
        inner_(std::move(inner)),
        singularCancels_(singularCanCancelOver(*inner_)) {}

  bool singularCancels() const { return singularCancels_; }
  // The user's numbers need not be cancelled.
  void read(Element* to, number from) const {
    if (singularCancels_) return store(*as<number>(to), n_Copy(from, domain_));
    storeReduced(*as<number>(to), n_Copy(from, domain_));
  }

  void destroy(Element* run, Index count) const override {
    for (Index k = 0; k < count; ++k) n_Delete(as<number>(run) + k, domain_);
  }
  void copy(Element* to, const Element* from, Index count) const override {
    for (Index k = 0; k < count; ++k) {
      store(as<number>(to)[k], n_Copy(as<number>(from)[k], domain_));
    }
  }
  Index firstNonZero(const Element* run, Index count) const override {
    Index k = 0;
    while (k < count && as<number>(run)[k] == nullptr) ++k;
    return k;
  }
  void setInteger(Element* to, const fmpz* value) const override {
    Matrix constant(constants(), 1, 1);
    constants()->setInteger(constant.data(), value);
    store(*as<number>(to), numberFrom({{Monomial(parameters())}, constant}).release());
  }
  void negate(Element* run, Index count) const override {
    for (number* value = as<number>(run); count-- > 0; ++value) *value = n_InpNeg(*value, domain_);
  }
  void invert(Element* element) const override {
    ensure(!isZero(element), "only units are inverted");
    storeReduced(*as<number>(element), n_Invers(*as<number>(element), domain_));
  }
  void scale(Element* run, const Element* factor, Index count) const override {
    for (number* value = as<number>(run); count-- > 0; ++value) {
      storeReduced(*value, n_Mult(*value, *as<number>(factor), domain_));
    }
  }
  void addScaled(Element* to, const Element* from, const Element* factor,
                 Index count) const override {
    for (Index k = 0; k < count; ++k) {
      if (as<number>(from)[k] == nullptr) continue;
      const Number product(n_Mult(as<number>(from)[k], *as<number>(factor), domain_), domain_);
      storeReduced(as<number>(to)[k], n_Add(as<number>(to)[k], product.get(), domain_));
    }
  }
  void clearDenominators(Element* run, Index count) const override {
    for (Index k = 0; k < count; ++k) {
      number value = as<number>(run)[k];
      if (value == nullptr || DEN(partsOf(value)) == nullptr) continue;
      const Number owner(ntInit(p_Copy(DEN(partsOf(value)), ring_), domain_), domain_);
      number denominator = owner.get();
      scale(run, reinterpret_cast<const Element*>(&denominator), count);
    }
  }

  Fraction toFraction(const Element* element) const override {
    fraction value = partsOf(*as<number>(element));
    const Poly one(ring_, p_One(ring_));
    return {termsOf(value == nullptr ? nullptr : NUM(value)),
            termsOf(value == nullptr || DEN(value) == nullptr ? one.get() : DEN(value))};
  }
  void setFraction(Element* to, const Fraction& fraction) const override {
    const Number denominator = numberFrom(fraction.denominator);
    if (denominator.get() == nullptr) throw Error("a denominator is zero");
    storeReduced(*as<number>(to),
                 n_Div(numberFrom(fraction.numerator).get(), denominator.get(), domain_));
  }

 private:
  // Singular does not notice when an exponent overflows. One step at most triples a degree.
  void checkExponent(unsigned long exponent) const {
    const unsigned long limit = std::min<unsigned long>(ring_->bitmask, INT_MAX) / 4;
    if (exponent > limit) throw Error("a parameter has an exponent above the limit of ", limit);
  }

  void store(number& slot, number value) const {
    n_Delete(&slot, domain_);
    slot = value;
    requireNoSingularError();
    if (n_IsZero(slot, domain_) != 0) {
      n_Delete(&slot, domain_);
      slot = nullptr;
      return;
    }
    for (poly part : {NUM(partsOf(slot)), DEN(partsOf(slot))}) {
      if (part == nullptr) continue;
      checkExponent(p_GetMaxExp(part, ring_));
      requireMemory(128.0 * pLength(part), "rational functions");
    }
  }

  void storeReduced(number& slot, number value) const {
    Number owner(value, domain_);
    if (!singularCancels_ && value != nullptr && DEN(partsOf(value)) != nullptr) {
      cancelWithoutSingular(value);
    }
    value = owner.release();
    n_Normalize(value, domain_);
    store(slot, value);
    checkpoint();
  }

  void cancelWithoutSingular(number value) const {
    if (!canCancelOver(constants())) {
      if (!needsGcd(value)) return;
      throw Error("this needs the gcd of polynomials over ", inner_->name(),
                  ", which neither Singular nor FLINT has; describe the field with fewer steps");
    }
    const Fraction cancelled = inLowestTerms(toFraction(reinterpret_cast<const Element*>(&value)));
    fraction parts = partsOf(value);
    Poly numerator = polyFrom(cancelled.numerator);
    Poly denominator = polyFrom(cancelled.denominator);
    p_Delete(&NUM(parts), ring_);
    p_Delete(&DEN(parts), ring_);
    NUM(parts) = numerator.release();
    DEN(parts) = p_IsOne(denominator.get(), ring_) != 0 ? nullptr : denominator.release();
    parts->complexity = 0;
  }

  SparsePolynomial termsOf(poly terms) const {
    SparsePolynomial result{{}, Matrix(constants(), 1, pLength(terms))};
    for (; terms != nullptr; terms = pNext(terms)) {
      inner_->read(result.coefficients.at(0, std::ssize(result.monomials)), pGetCoeff(terms));
      result.monomials.push_back(exponentsOf(terms, ring_));
    }
    return result;
  }

  Poly polyFrom(const SparsePolynomial& polynomial) const {
    Poly sum(ring_);
    polynomial.coefficients.forEachNonZero([&](Index, Index k, const Element* value) {
      for (const int exponent : polynomial.monomials[k]) checkExponent(exponent);
      sum += Poly::term(ring_, inner_->write(value), polynomial.monomials[k]);
    });
    return sum;
  }

  Number numberFrom(const SparsePolynomial& polynomial) const {
    Poly sum = polyFrom(polynomial);
    return {sum.get() == nullptr ? nullptr : ntInit(sum.release(), domain_), domain_};
  }

  OwnedCoeffs owner_;
  coeffs domain_;
  ring ring_;
  CoefficientsPtr inner_;
  bool singularCancels_;
};

class FunctionCoefficients final : public Coefficients {
 public:
  FunctionCoefficients(coeffs domain, const CoefficientsPtr& inner)
      : Coefficients(domain, std::make_shared<RationalFunctions>(domain, inner), inner) {}

  void read(Element* to, number from) const override { functions().read(to, from); }
  bool canWrite(const Element* from) const override {
    return functions().singularCancels() || !needsGcd(*as<number>(from));
  }
  Number write(const Element* from) const override {
    if (!canWrite(from)) {
      throw Error("the result has a quotient of two sums over ", name(),
                  ", where Singular would crash on it; Singular can cancel only over Q, Z/p below "
                  "2^29, and their extensions by a minpoly");
    }
    return {n_Copy(*as<number>(from), domain()), domain()};
  }

 private:
  const RationalFunctions& functions() const {
    return static_cast<const RationalFunctions&>(*field());
  }
};

}  // namespace

CoefficientsPtr rationalFunctionCoefficients(coeffs domain) {
  return std::make_shared<FunctionCoefficients>(domain, Coefficients::of(domain->extRing->cf));
}

}  // namespace ncrank
