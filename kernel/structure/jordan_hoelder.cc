#include "kernel/structure/jordan_hoelder.h"

#include "kernel/stability/cutting_planes.h"
#include "kernel/stability/king.h"
#include "kernel/structure/constant_maps.h"

namespace ncrank {
namespace {

// Weights with small block spaces that together have the same subrepresentations of weight zero.
std::vector<Weight> smallWeights(const Representation& representation, const Weight& weight,
                                 Context& context) {
  constexpr double kSmallSize = 100;
  PathSpans spans(representation);
  if (KingSpace(spans, weight, KingSpace::Vertices::kAll).size() <= kSmallSize) return {weight};
  return raysOf(spans, weight, context);
}

// Stability is open, so a stable image proves it, without any long number.
Verdict verdictOnAnImage(const Representation& representation, const std::vector<Weight>& weights,
                         Verdict::Kind wanted, Context& context) {
  if (!canSpecialise(representation.field())) return {};
  std::optional<Representation> image =
      representation.mapped(*workingMap(representation.field(), 0, 0));
  if (image) image = localised(*image, weights, context);
  return image ? finiteVerdict(*image, wanted, context.random) : Verdict();
}

}  // namespace

std::optional<Representation> localised(const Representation& representation,
                                        const std::vector<Weight>& weights, Context& context) {
  const std::optional<Representation> constant = overItsConstants(representation);
  PathSpans spans(constant ? *constant : representation);
  std::vector<Arrow> arrows = representation.arrows();
  for (const Weight& weight : weights) {
    auto added = KingSpace(spans, weight, KingSpace::Vertices::kAll).inverseArrows(context);
    if (!added) return std::nullopt;
    for (Arrow& arrow : *added) {
      if (constant) arrow.map = overFunctions(representation.field(), arrow.map);
      arrows.push_back(std::move(arrow));
    }
  }
  return Representation(representation.field(), representation.dims(), std::move(arrows));
}

bool isStable(const Representation& representation, const Slope& slope, Context& context) {
  if (!isSemistable(representation, slope, context) || totalOf(representation.dims()) == 0)
    return false;
  const Factor support = Factor::of(representation);
  const Representation& own = support.representation;
  if (own.components().size() > 1) return false;
  const std::vector<Weight> weights =
      smallWeights(own, weightOn(excessOver(representation, slope), support.vertices), context);
  constexpr Verdict::Kind kWanted = Verdict::Kind::kAbsolutelySimple;
  return verdictOnAnImage(own, weights, kWanted, context).kind == kWanted ||
         isAbsolutelySimple(localised(own, weights, context).value(), context.random);
}

Filtration jordanHoelder(const Representation& representation, const Slope& slope,
                         Context& context) {
  if (!isSemistable(representation, slope, context))
    throw Error("the representation is not semistable; apply this to the factors of hnFiltration");
  if (totalOf(representation.dims()) == 0) return {};
  const Factor support = Factor::of(representation);
  const Representation& own = support.representation;
  const std::vector<Weight> weights =
      smallWeights(own, weightOn(excessOver(representation, slope), support.vertices), context);
  if (verdictOnAnImage(own, weights, Verdict::Kind::kSimple, context).isSimple()) return {support};
  Filtration factors;
  for (auto& [factor, isProved] :
       compositionFactors(localised(own, weights, context).value(), context.random)) {
    if (!isProved) {
      throw Error(
          "a factor of total dimension ", totalOf(factor.representation.dims()),
          " could be neither split nor proved stable; over the algebraic closure it repeats a "
          "factor, so try a finite field or a basis that shows the split");
    }
    for (Index& vertex : factor.vertices) vertex = support.vertices[vertex];
    factors.push_back(std::move(factor));
  }
  return factors;
}

}  // namespace ncrank
