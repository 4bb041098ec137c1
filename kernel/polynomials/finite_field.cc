#include "kernel/polynomials/finite_field.h"

#include <algorithm>
#include <map>

#include "kernel/fields/extension.h"
#include "kernel/fields/prime_field.h"
#include "kernel/polynomials/factorisation.h"

namespace ncrank {
namespace {

// The first irreducible polynomial when the lower coefficients count up as digits. Large primes
// count in a small radix, since they may have long runs of reducible binomials.
Polynomial firstIrreducible(Word prime, Index degree) {
  Matrix candidate(primeField(prime), 1, degree + 1);
  candidate.setLong(0, degree, 1);
  for (std::uint64_t radix = std::min<Word>(prime, 16);; radix = std::min<Word>(prime, 2 * radix)) {
    for (std::uint64_t number = 1; number < sizeOfExtension(radix, degree); ++number) {
      std::uint64_t digits = number;
      for (Index k = 0; k < degree; ++k, digits /= radix) {
        candidate.setLong(0, k, static_cast<long>(digits % radix));
      }
      if (isIrreducible(Polynomial(candidate))) return Polynomial(candidate);
    }
  }
}

}  // namespace

FieldPtr finiteField(std::uint32_t prime, Index degree) {
  if (degree == 1) return primeField(prime);
  // Tables take milliseconds to build, and users loop over millions of small inputs.
  constexpr size_t kFieldsKept = 32;
  static std::map<std::pair<Word, Index>, FieldPtr> known;
  if (known.size() > kFieldsKept) known.clear();
  FieldPtr& field = known[{prime, degree}];
  if (!field) field = extensionField(firstIrreducible(prime, degree));
  return field;
}

}  // namespace ncrank
