#include "kernel/structure/zero_divisors.h"

#include "kernel/polynomials/factorisation.h"
#include "kernel/structure/meataxe.h"

namespace ncrank {
namespace {

// A reducible minimal polynomial gives a zero divisor, and an irreducible one of full degree a
// field.
std::optional<DivisionVerdict> judgeElement(const Algebra& algebra, const Matrix& element) {
  const Polynomial minimal = algebra.minimalPolynomial(element);
  const Polynomial factor = irreducibleFactors(minimal).front();
  if (factor.degree() < minimal.degree())
    return DivisionVerdict{.zeroDivisor = algebra.valueAt(factor, element)};
  if (minimal.degree() == algebra.dimension()) return DivisionVerdict{.isDivision = true};
  return std::nullopt;
}

// General elements of a matrix algebra have irreducible polynomials, but short ones often have not.
std::optional<DivisionVerdict> judgeShortElements(const Algebra& algebra, Index sums,
                                                  std::mt19937_64& random) {
  const Index count = algebra.dimension();
  for (Index k = 0; k < count + sums; ++k) {
    Matrix element(algebra.field(), 1, count);
    if (k < count) element.setLong(0, k, 1);
    for (Index term = 0; k >= count && term < 2 + k % 3; ++term)
      element.setLong(0, static_cast<Index>(random() % count), random() % 2 == 0 ? 1 : -1);
    if (auto verdict = judgeElement(algebra, element)) return verdict;
  }
  return std::nullopt;
}

// What keeps an algebra from being simple: a radical, or a centre that is no field.
std::optional<DivisionVerdict> judgeStructure(const Algebra& algebra, std::mt19937_64& random) {
  constexpr Index kTries = 8;
  const FieldPtr& field = algebra.field();
  if (fmpz_is_zero(field->characteristic().get())) {
    const Matrix radical = echelonOf(algebra.traceForm()).kernel();
    if (radical.rows() > 0) return DivisionVerdict{.zeroDivisor = radical.rowRange(0, 1)};
  }
  const Matrix centre = algebra.centre();
  for (Index k = 0; k < kTries && centre.rows() > 1; ++k) {
    if (auto verdict = judgeElement(algebra, randomRow(field, centre.rows(), random) * centre))
      return verdict;
  }
  return std::nullopt;
}

}  // namespace

DivisionVerdict findZeroDivisor(const Algebra& algebra, std::mt19937_64& random) {
  constexpr Index kSums = 40;
  if (auto verdict = judgeShortElements(algebra, 0, random)) return *verdict;
  if (auto verdict = judgeStructure(algebra, random)) return *verdict;
  return judgeShortElements(algebra, kSums, random).value_or(DivisionVerdict());
}

}  // namespace ncrank
