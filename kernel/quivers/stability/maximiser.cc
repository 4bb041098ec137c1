#include "kernel/quivers/stability/maximiser.h"

#include "kernel/quivers/representations/spin.h"
#include "kernel/quivers/stability/cutting_planes.h"
#include "kernel/quivers/stability/king.h"
#include "kernel/quivers/stability/line.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Below this size, an element costs less than the set-up of another block space.
constexpr double kSmallSize = 96;
// Below this, one element takes a fraction of a second.
constexpr double kAffordableSize = 1000;

// The deterministic method has to write out a generator for each pair of copies.
double effortOf(const KingSpace& space, const Context& context) {
  return space.size() * (context.method == Method::kRandom ? 1 : 16);
}

Subrepresentation byBlockSpace(const KingSpace& space, Context& context) {
  const ProvedSoFar proved(
      [&] { return text("nothing; one shrunk subspace in size ", space.size(), " decides it"); });
  if (effortOf(space, context) > kSmallSize)
    report(text("one block space, of size ", space.size()));
  return space.smallestMaximiser(context);
}

// A part of weight zero leaves two smaller questions, neither of which lies on its wall.
Subrepresentation gainBeside(const Subrepresentation& tie, const Representation& representation,
                             const Weight& weight, Context& context, Splitter splitter) {
  const Gain inside = gainIn(representation.restrictedTo(tie), weight, context, splitter);
  if (!inside.isZero()) return fromRestriction(tie, inside.sub);
  const Gain outside = gainIn(representation.quotientBy(tie), weight, context, splitter);
  return outside.isZero() ? representation.zero() : fromQuotient(tie, outside.sub);
}

// A weight near many walls at once is mostly so because there are summands.
std::optional<Subrepresentation> gainInSummands(const Representation& representation,
                                                const Weight& weight, Context& context,
                                                Splitter splitter) {
  const auto parts = quietly([&] { return splitter(representation, context); });
  if (parts.empty()) return std::nullopt;
  Subrepresentation sum = representation.zero();
  for (const Subrepresentation& part : parts) {
    const Subrepresentation gain = fromRestriction(
        part, gainIn(representation.restrictedTo(part), weight, context, splitter).sub);
    for (size_t v = 0; v < sum.size(); ++v) sum[v].insert(gain[v].basis());
  }
  return sum;
}

Gain gainInConnected(const Representation& representation, const Weight& weight, Context& context,
                     Splitter splitter) {
  // Shorter lines gain more from the block space's arithmetic modulo primes.
  constexpr Index kLongLine = 8;
  constexpr double kUsualScale = 12;
  // Splitting may take seconds, as a block space of this size does.
  constexpr double kSplittingSize = 4000;
  if (representation.vertices() >= kLongLine) {
    if (auto found = maximiserOnALine(representation, weight)) return {std::move(*found), true};
  }
  if (signOn(weight, representation.dims()) > 0) return {representation.whole(), false};
  // Over an infinite field, long paths have long numbers.
  const Representation image = representation.finiteImage();
  PathSpans imageSpans(image);
  const KingSpace imageSpace(imageSpans, weight);
  double effort = effortOf(imageSpace, context);
  PathSpans exactSpans(representation);
  const bool isExact = image.field() == representation.field();
  PathSpans& spans = isExact ? imageSpans : exactSpans;
  if (!isExact && effort <= kSmallSize) {
    if (totalOf(dimensionsOf(imageSpace.seeds(context))) == 0) return {representation.zero(), true};
    // Arrows may vanish in the image.
    effort = effortOf(KingSpace(spans, weight), context);
  }
  std::optional<Subrepresentation> found;
  if (effort > kSmallSize) found = gainOrTie(spans, weight, {effort, kUsualScale}, context);
  if (!found && effort > kSplittingSize)
    found = gainInSummands(representation, weight, context, splitter);
  if (!found && effort > kAffordableSize)
    found = gainOrTie(spans, weight, {.rival = effort}, context);
  if (!found) return {byBlockSpace(KingSpace(spans, weight), context), true};
  const Indices dims = dimensionsOf(*found);
  if (totalOf(dims) > 0 && signOn(weight, dims) == 0)
    found = gainBeside(*found, representation, weight, context, splitter);
  const bool isZero = totalOf(dimensionsOf(*found)) == 0;
  return {std::move(*found), isZero};
}

// Only the smallest maximiser maximises this: too little is taken off to change the order of two
// different values.
Weight withoutTies(Weight weight, const Indices& dims) {
  for (Integer& entry : weight) {
    fmpz_mul_ui(entry.get(), entry.get(), totalOf(dims) + 1);
    fmpz_sub_ui(entry.get(), entry.get(), 1);
  }
  return weight;
}

}  // namespace

Gain gainIn(const Representation& representation, const Weight& weight, Context& context,
            Splitter splitter) {
  Gain result{representation.zero(), true};
  for (const Indices& vertices : representation.components()) {
    Gain part =
        gainInConnected(representation.on(vertices), weightOn(weight, vertices), context, splitter);
    for (size_t k = 0; k < vertices.size(); ++k) result.sub[vertices[k]] = std::move(part.sub[k]);
    if (!part.isSmallestMaximiser) return {std::move(result.sub), false};
  }
  return result;
}

// The weight is modular, so a subrepresentation that neither growing nor shrinking improves is the
// best.
Subrepresentation smallestMaximiser(const Representation& representation, const Weight& weight,
                                    Context& context, Splitter splitter) {
  PathSpans spans(representation);
  const KingSpace space(spans, weight);
  if (effortOf(space, context) <= kAffordableSize) return byBlockSpace(space, context);

  const Weight strict = withoutTies(weight, representation.dims());
  for (Subrepresentation best = representation.zero();;) {
    const Gain loss =
        gainIn(representation.restrictedTo(best).dual(), negated(strict), context, splitter);
    if (!loss.isZero()) {
      best = fromRestriction(best, killedBy(loss.sub));
      continue;
    }
    const Gain gain = gainIn(representation.quotientBy(best), weight, context, splitter);
    if (gain.isZero()) return best;
    best = fromQuotient(best, gain.sub);
  }
}

}  // namespace ncrank
