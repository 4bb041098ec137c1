#include "kernel/structure/composition.h"

#include <algorithm>

#include "kernel/polynomials/factorisation.h"
#include "kernel/quiver/spin.h"
#include "kernel/structure/constant_maps.h"
#include "kernel/structure/lifted_split.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// A subrepresentation would have an image of its own dimensions, so a simple image is a proof.
bool hasSimpleImage(const Representation& representation, Index attempt, std::mt19937_64& random) {
  const std::optional<Representation> image =
      representation.mapped(*workingMap(representation.field(), attempt, 0));
  return image && finiteVerdict(*image, Verdict::Kind::kSimple, random).isSimple();
}

Verdict infiniteVerdict(const Representation& representation, std::mt19937_64& random) {
  constexpr Index kLiftedAttempts = 6;
  constexpr Index kExactAttempts = 8;
  constexpr Index kPlainAttempts = 48;
  constexpr Index kSmallDimension = 6;
  const FieldPtr& field = representation.field();
  bool isWorthExactWork = representation.dims()[smallestVertex(representation)] <= kSmallDimension;
  for (Index attempt = 0; attempt < kLiftedAttempts && canSpecialise(field); ++attempt) {
    if (hasSimpleImage(representation, attempt, random)) return {Verdict::Kind::kSimple};
    LiftedAttempt lifted =
        canFactorOver(field)
            ? trySplittingByLifting(representation, randomCycle(representation, attempt, random),
                                    random)
            : LiftedAttempt();
    if (!lifted.sub && attempt == 0) lifted.sub = splitByUnitVectors(representation);
    if (lifted.sub) return {Verdict::Kind::kSplit, std::move(*lifted.sub)};
    isWorthExactWork = isWorthExactWork || lifted.isPromising;
  }
  for (Index attempt = 0; attempt < kExactAttempts && isWorthExactWork && canFactorOver(field);
       ++attempt) {
    Verdict verdict = tryToSplit(representation, attempt, random);
    if (verdict.kind != Verdict::Kind::kOpen) return verdict;
  }
  for (Index attempt = 0; attempt < kPlainAttempts && canFactorOver(field); ++attempt) {
    LiftedAttempt lifted = trySplittingByLifting(
        representation, randomCycle(representation, attempt / 16, random, Mixture::kPlain), random);
    if (lifted.sub) return {Verdict::Kind::kSplit, std::move(*lifted.sub)};
  }
  return {};
}

Verdict verdictOn(const Representation& representation, std::mt19937_64& random) {
  if (totalOf(representation.dims()) == 1) return {Verdict::Kind::kAbsolutelySimple};
  if (const std::optional<Representation> constant = overItsConstants(representation)) {
    Verdict verdict = verdictOn(*constant, random);
    for (Subspace& space : verdict.sub)
      space = Subspace::spannedBy(overFunctions(representation.field(), space.basis()));
    return verdict;
  }
  // One line at a vertex needs no polynomial of degree above 1, in any field.
  if (representation.dims()[smallestVertex(representation)] == 1)
    return tryToSplit(representation, 0, random);
  return representation.field()->isFinite()
             ? finiteVerdict(representation, Verdict::Kind::kSimple, random)
             : infiniteVerdict(representation, random);
}

bool generateEverything(const Representation& representation, Index copies, const Matrix& seeds) {
  if (canSpecialise(representation.field())) {
    // A smaller space that is closed counts only if it holds the seeds.
    const auto sub =
        liftedSpin(representation, copies, [&](const FieldMap& map) { return map.apply(seeds); });
    if (sub && (*sub)[smallestVertex(representation)].contains(seeds))
      return std::ranges::all_of(*sub, &Subspace::isWhole);
  }
  Spin spin(representation, copies);
  spin.add(smallestVertex(representation), seeds);
  return spin.isWhole();
}

}  // namespace

Verdict finiteVerdict(const Representation& representation, Verdict::Kind wanted,
                      std::mt19937_64& random) {
  constexpr Index kLongestCycles = 24;
  constexpr Index kChancesOfAnEigenvalue = 12;
  if (!canFactorOver(representation.field())) return {};
  for (Index attempt = 0, simple = 0;; ++attempt) {
    Verdict verdict = tryToSplit(representation, attempt % kLongestCycles, random);
    if (verdict.kind == Verdict::Kind::kOpen) continue;
    if (verdict.kind != Verdict::Kind::kSimple || wanted == verdict.kind ||
        ++simple == kChancesOfAnEigenvalue)
      return verdict;
  }
}

std::vector<CompositionFactor> compositionFactors(const Representation& representation,
                                                  std::mt19937_64& random) {
  std::vector<CompositionFactor> finished;
  Filtration open{Factor::of(representation)};  // the lowest last
  const ProvedSoFar proved([&] {
    return text(finished.size(), " final blocks, and ", open.size(), " still to be split");
  });
  while (!open.empty()) {
    const Verdict verdict = verdictOn(open.back().representation, random);
    if (verdict.kind != Verdict::Kind::kSplit) {
      finished.push_back({std::move(open.back()), verdict.isSimple()});
      open.pop_back();
      continue;
    }
    Factor lower = open.back().within(verdict.sub);
    open.back() = open.back().beyond(verdict.sub);
    open.push_back(std::move(lower));
    report(text("at least ", finished.size() + open.size(), " blocks"));
  }
  return finished;
}

bool isAbsolutelySimple(const Representation& representation, std::mt19937_64& random) {
  const FieldPtr& field = representation.field();
  const Verdict verdict =
      field->isFinite() ? finiteVerdict(representation, Verdict::Kind::kAbsolutelySimple, random)
                        : verdictOn(representation, random);
  if (verdict.kind == Verdict::Kind::kSplit) return false;
  if (verdict.kind == Verdict::Kind::kAbsolutelySimple) return true;
  // Burnside: the paths from one vertex span all linear maps, and nothing lies outside their reach.
  const Index size = representation.dims()[smallestVertex(representation)];
  const Matrix identity = Matrix::identity(field, size);
  return generateEverything(representation, size, identity.reshaped(1, size * size)) &&
         generateEverything(representation.dual(), 1, identity);
}

}  // namespace ncrank
