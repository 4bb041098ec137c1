#include "kernel/structure/composition/composition.h"

#include <algorithm>

#include "kernel/quivers/representations/cycles.h"
#include "kernel/quivers/representations/spin.h"
#include "kernel/structure/composition/infinite_verdict.h"
#include "kernel/structure/homomorphisms/constant_maps.h"
#include "kernel/structure/homomorphisms/homomorphisms.h"
#include "kernel/structure/meataxe/lifted_split.h"

namespace ncrank {
namespace {

// On two vertices, a weight that is not zero vanishes only on multiples of one vector.
bool hasNoSmallerDimensions(const Indices& dims, const std::vector<Weight>& weights) {
  return dims.size() == 2 && std::gcd(dims[0], dims[1]) == 1 &&
         std::ranges::any_of(weights,
                             [](const Weight& own) { return !fmpz_is_zero(own[0].get()); });
}

Verdict verdictOn(const Representation& representation, const std::vector<Weight>& weights,
                  Context& context) {
  if (hasNoSmallerDimensions(representation.dims(), weights)) return {Verdict::Kind::kSimple};
  if (const std::optional<Representation> constant = overItsConstants(representation)) {
    Verdict verdict = verdictOn(*constant, weights, context);
    const auto back = [&](const Matrix& rest) {
      return overFunctions(representation.field(), rest);
    };
    for (Subspace& space : verdict.sub) space = space.converted(back);
    return verdict;
  }
  const bool lifts = canSpecialise(representation.field()) && totalOf(representation.dims()) > 1;
  if (weights.empty() && !lifts) return meatAxe(representation, context.random);
  const Localisation localised = Localisation::of(representation, weights, context).value();
  return lifts ? infiniteVerdict(localised, context) : meatAxe(localised.exact(), context.random);
}

// Burnside: the paths from one vertex span all linear maps, and nothing lies outside their reach.
bool pathsSpanEverything(const Representation& representation) {
  const Index vertex = smallestVertex(representation);
  const Index size = representation.dims()[vertex];
  const Matrix identity = Matrix::identity(representation.field(), size);
  const Representation dual = representation.dual();
  Spin paths(representation, size);
  Spin forms(dual);
  paths.add(vertex, identity.reshaped(1, size * size));
  forms.add(vertex, identity);
  return paths.isWhole() && forms.isWhole();
}

// Without weights, and in the field itself. A verdict stays open only where that allows no
// factoring.
bool isAbsolutelySimpleAsItIs(const Representation& representation, Context& context) {
  const Verdict::Kind kind = meatAxe(representation, context.random).kind;
  return kind != Verdict::Kind::kSplit && isBrick(representation, context.random) &&
         (kind == Verdict::Kind::kSimple || pathsSpanEverything(representation));
}

}  // namespace

std::vector<CompositionFactor> compositionFactors(const Representation& representation,
                                                  const std::vector<Weight>& weights,
                                                  Context& context) {
  // Where numbers do not grow, the factors can inherit the added arrows.
  if (!weights.empty() && representation.field()->isFinite() &&
      !hasNoSmallerDimensions(representation.dims(), weights)) {
    return compositionFactors(Localisation::of(representation, weights, context).value().exact(),
                              {}, context);
  }
  return chop(representation, [&](const Factor& factor) {
    std::vector<Weight> own;
    for (const Weight& weight : weights) own.push_back(weightOn(weight, factor.vertices));
    return verdictOn(factor.representation, own, context);
  });
}

// A simple one stays so over the closure exactly if it has only scalar endomorphisms. Those are
// found far sooner with the added arrows, which they all respect.
bool isAbsolutelySimple(const Representation& representation, const std::vector<Weight>& weights,
                        Context& context) {
  if (hasNoSmallerDimensions(representation.dims(), weights)) return true;
  if (const std::optional<Representation> constant = overItsConstants(representation))
    return isAbsolutelySimple(*constant, weights, context);
  const Localisation localised = Localisation::of(representation, weights, context).value();
  if (!canSpecialise(representation.field()))
    return isAbsolutelySimpleAsItIs(localised.exact(), context);
  if (isAbsolutelySimpleAsItIs(FiniteImages(representation.field()).nextOf(localised), context))
    return true;
  if (splitByUnitVectors(localised) || !isBrick(representation, context.random)) return false;
  const Verdict::Kind kind = infiniteVerdict(localised, context).kind;
  if (kind != Verdict::Kind::kOpen) return kind == Verdict::Kind::kSimple;
  return pathsSpanEverything(localised.exact());
}

bool hasASimpleImage(const Representation& representation, const std::vector<Weight>& weights,
                     Context& context) {
  if (hasNoSmallerDimensions(representation.dims(), weights)) return true;
  if (!canSpecialise(representation.field()) && !representation.field()->isFinite()) return false;
  const Localisation localised = Localisation::of(representation, weights, context).value();
  return meatAxe(FiniteImages(representation.field()).nextOf(localised), context.random).kind ==
         Verdict::Kind::kSimple;
}

}  // namespace ncrank
