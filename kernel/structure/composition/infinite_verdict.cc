#include "kernel/structure/composition/infinite_verdict.h"

#include <algorithm>
#include <cmath>

#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/structure/algebras/zero_divisors.h"
#include "kernel/structure/homomorphisms/hom_solver.h"
#include "kernel/structure/homomorphisms/homomorphisms.h"
#include "kernel/structure/meataxe/lifted_split.h"

namespace ncrank {
namespace {

using Factors = std::vector<CompositionFactor>;

// A subrepresentation has an image of its own dimension, which is a sum of those of some factors.
class PossibleDimensions {
 public:
  explicit PossibleDimensions(Index total) : isPossible_(total, true) { isPossible_[0] = false; }

  bool areExcludedBy(const Factors& ofAnImage) {
    std::vector<bool> isSum(isPossible_.size() + 1, false);
    isSum[0] = true;
    for (const auto& [factor, isProved, obstacle] : ofAnImage) {
      if (!isProved) return false;
      const Index size = totalOf(factor.representation.dims());
      for (Index k = std::ssize(isPossible_); k >= size; --k)
        isSum[k] = isSum[k] || isSum[k - size];
    }
    for (size_t k = 0; k < isPossible_.size(); ++k) isPossible_[k] = isPossible_[k] && isSum[k];
    return std::ranges::find(isPossible_, true) == isPossible_.end();
  }

 private:
  std::vector<bool> isPossible_;
};

struct Endomorphisms {
  Endomorphisms(const Representation& representation, std::mt19937_64& random)
      : basis(homBasis(representation, representation, random)) {
    const Algebra algebra = Algebra::of(basis);
    verdict = findZeroDivisor(algebra, basis, random);
    if (!verdict.zeroDivisor)
      constituents = std::lround(std::sqrt(algebra.dimension() * algebra.centre().rows()));
  }

  // Let them be a division algebra D, so that the socle is a D-space. Over the closure, a D-space
  // of dimension n has no simple factor larger than n / constituents. So if an image has one of
  // that size, the socle is the whole, and that is simple.
  bool provesSocleIsWhole(const Factors& ofAnImage, Index total, std::mt19937_64& random) const {
    return std::ranges::any_of(ofAnImage, [&](const CompositionFactor& own) {
      const Representation& simple = own.factor.representation;
      return own.isProved && totalOf(simple.dims()) * constituents >= total &&
             totalOf(simple.dims()) * constituents ==
                 total * HomSolver(simple, simple, random).all().dimension();
    });
  }

  std::vector<Morphism> basis;
  DivisionVerdict verdict;
  Index constituents = 0;  // the degree over the centre, times the dimension of that
};

std::optional<Subrepresentation> splitWithoutCycles(const Localisation& localised,
                                                    Context& context) {
  if (fmpz_is_zero(localised.original().field()->characteristic().get())) {
    if (auto sub = splitBySocle(localised, context.random)) return sub;
  }
  return splitByUnitVectors(localised);
}

}  // namespace

// It ends, for this reason. If there are two kinds of composition factor, a general cycle has
// kernels that generate a proper part. If there is one kind, either the whole is simple, which
// almost all images confirm, or a map from its top to its socle is a zero divisor. Only the search
// for that can fail.
Verdict infiniteVerdict(const Localisation& localised, Context& context) {
  using Hint = LiftedAttempt::Hint;
  // Images that usually settle a simple one, before its endomorphisms are worth lifting.
  constexpr Index kImages = 16;
  constexpr Index kAttemptsWithoutProspect = 48;
  // The socle may split off one factor at a time, where a cycle would split in the middle.
  constexpr Index kFewFactors = 4;
  const Representation& original = localised.original();
  const Index total = totalOf(original.dims());
  const bool canFactor = canFactorOver(original.field());
  PossibleDimensions possible(total);
  std::optional<Endomorphisms> endomorphisms;
  Hint hint = Hint::kRepeated;
  Index cycles = 0;
  FiniteImages images(original.field());
  while (images.used() < kAttemptsWithoutProspect ||
         (endomorphisms && endomorphisms->verdict.isDivision)) {
    const Representation image = images.nextOf(localised);
    const Index attempt = images.used() - 1;
    const Factors factors = chop(image, context.random);
    if (possible.areExcludedBy(factors)) return {Verdict::Kind::kSimple};
    if (!canFactor) return meatAxe(localised.exact(), context.random);

    if (attempt == 0 && (localised.hasStaircases() || std::ssize(factors) <= kFewFactors)) {
      if (auto sub = splitWithoutCycles(localised, context))
        return {Verdict::Kind::kSplit, std::move(*sub)};
      if (localised.hasStaircases()) cycles = 1;  // so that the endomorphisms come next
    }
    std::optional<Subrepresentation> sub;
    if (!endomorphisms && cycles > 0 && (hint == Hint::kRepeated || attempt >= kImages)) {
      endomorphisms.emplace(original, context.random);
      if (const auto& divisor = endomorphisms->verdict.zeroDivisor)
        sub = splitByEndomorphism(localised, combinationOf(endomorphisms->basis, *divisor));
    }
    const bool isOneKind =
        endomorphisms && endomorphisms->provesSocleIsWhole(factors, total, context.random);
    if (isOneKind && endomorphisms->verdict.isDivision) return {Verdict::Kind::kSimple};
    if (!sub && hint == Hint::kRepeated) {
      LiftedAttempt lifted =
          splitByCycle(localised, 1 + cycles / (isOneKind ? 16 : 2),
                       isOneKind ? Mixture::kPlain : Mixture::kGeneric, context.random);
      hint = lifted.hint;
      sub = lifted.sub || hint == Hint::kSimple || cycles > 0 ? std::move(lifted.sub)
                                                              : splitByUnitVectors(localised);
      ++cycles;
    }
    if (sub) return {Verdict::Kind::kSplit, std::move(*sub)};
    if (hint == Hint::kTooManyMonomials && attempt >= kImages)
      return meatAxe(localised.exact(), context.random);
    // The hint was no proof.
    if (endomorphisms && hint == Hint::kSimple && attempt % kImages == kImages - 1)
      hint = Hint::kRepeated;
  }
  return {.obstacle = endomorphisms ? endomorphisms->verdict.obstacle : Obstacle::kOtherField};
}

}  // namespace ncrank
