#include "kernel/rank/search/commutative_rank.h"

#include <bit>
#include <cmath>

#include "kernel/arithmetic/fields/extension.h"
#include "kernel/arithmetic/lifting/evaluation.h"
#include "kernel/arithmetic/lifting/residue.h"
#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/solve.h"
#include "kernel/rank/space/blow_up.h"
#include "kernel/rank/space/column_index.h"
#include "kernel/rank/space/sparse_wong.h"

namespace ncrank {
namespace {

// There are more than 50 million primes between 2^30 and 2^31; the rest is slack for unusable ones.
constexpr double kPrimesToDrawFrom = 4e7;

double log2Of(Index count) { return std::log2(static_cast<double>(count)); }

// Bounds on the entries of a space without denominators.
struct EntrySize {
  double bits = 0;  // of the sum of the absolute values of an entry's coefficients
  Index degree = 0;
};

const FieldPtr& constantsOf(const FieldPtr& field) {
  const FunctionField* functions = asFunctionField(field);
  return functions != nullptr ? functions->constants() : field;
}

EntrySize entrySizeOf(const MatrixSpace& space) {
  EntrySize size;
  const FunctionField* functions = asFunctionField(space.field);
  for (const Generator& generator : space.generators) {
    std::vector<Matrix> coefficients{Matrix(constantsOf(space.field), 0, 1)};
    if (functions == nullptr) {
      coefficients.front() = generator.values();
    } else {
      generator.forEachEntry([&](Index, Index, const Element* value) {
        const SparsePolynomial numerator = functions->toFraction(value).numerator;
        coefficients.push_back(numerator.coefficients.transposed());
        for (const Monomial& monomial : numerator.monomials)
          size.degree = std::max<Index>(size.degree, degreeOf(monomial));
      });
    }
    const Matrix all = withoutDenominators(stackRows(coefficients));
    if (!isNumberField(all.field())) continue;
    size.bits = std::max(size.bits, static_cast<double>(numeratorBits(all)) +
                                        log2Of(1 + all.count() * degreeOf(all.field())));
  }
  return size;
}

// A non-zero coefficient of an r x r minor is a polynomial in the number field's generator. A prime
// that kills it divides its resultant with the minimal polynomial, which has at most this many
// bits.
double shareOfBadPrimes(const MatrixSpace& space, const EntrySize& size, Index rank) {
  const FieldPtr& constants = constantsOf(space.field);
  if (!isNumberField(constants)) return 0;
  const Index degree = degreeOf(constants);
  const double perFactor = size.bits + log2Of(rank) + log2Of(space.generatorCount()) +
                           static_cast<double>(minimalPolynomialBits(constants)) +
                           log2Of(degree + 1);
  return static_cast<double>(rank * degree) * perFactor / 30 / kPrimesToDrawFrom;
}

FieldMapPtr randomResidueMap(const FieldPtr& field, std::mt19937_64& random) {
  for (;;) {
    const Word candidate = (Word{1} << 30) + random() % (Word{1} << 30);
    if (n_is_prime(candidate) == 0) continue;
    if (const auto splitting = splitPrime(field, candidate)) return splitting->maps.front();
  }
}

}  // namespace

// No fixed prime is lucky for every input, so the prime is drawn at random like the point. By
// Schwartz and Zippel, a point misses a minor with probability at most its degree over the range.
Index commutativeRank(const MatrixSpace& space, Context& context) {
  const auto [bound, witnessSize] = rankAndBlowUp(space, context);
  if (witnessSize == 1 || bound == 0) return bound;

  // Scaling a generator does not change the rank.
  const MatrixSpace integral = space.converted(space.field, withoutDenominators).value();
  const EntrySize size = canSpecialise(space.field) ? entrySizeOf(integral) : EntrySize();
  const double badPrimes = shareOfBadPrimes(space, size, bound);
  const Index degree = bound * (1 + size.degree);
  const bool specialise = canSpecialise(space.field) && badPrimes < 0.25 && degree < (1 << 26);
  const FieldPtr& constants = specialise ? constantsOf(space.field) : space.field;
  const std::uint64_t room = std::max<Index>(4096, 8 * (specialise ? degree : bound));

  Index best = 0;
  std::optional<MatrixSpace> image;
  for (double confidenceBits = 0; confidenceBits <= 64 && best < bound;) {
    FieldMapPtr map = specialise && isNumberField(constants)
                          ? randomResidueMap(constants, context.random)
                          : Embedding::ofSize(constants, room);
    const FieldPtr target = map->target();
    const std::uint64_t range = std::bit_floor(target->isFinite() ? target->size() : room);
    if (range < room / 2) throw Error("cannot enlarge this field far enough to bound the error");
    if (constants != space.field) {
      const Matrix point = randomMatrix(target, 1, asFunctionField(space.field)->parameters(),
                                        range, context.random);
      map = std::make_shared<Evaluation>(space.field, map, point);
    }
    // Only a specialisation changes from one trial to the next.
    if (specialise || !image) image = integral.mapped(*map);
    if (!image) continue;
    const Tuple point = randomWitness(*image, 1, range, context.random).matrices;
    best = std::max(best, isSparse(*image) && target->isFinite()
                              ? sparseRank(sparseBlowUp(*image, point, 1), bound)
                              : exactRank(blowUp(*image, point)));
    const double miss =
        static_cast<double>(specialise ? degree : bound) / static_cast<double>(range);
    confidenceBits -= std::log2(miss + (specialise ? badPrimes : 0));
  }
  return best;
}

}  // namespace ncrank
