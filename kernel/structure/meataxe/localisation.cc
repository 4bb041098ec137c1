#include "kernel/structure/meataxe/localisation.h"

#include <algorithm>

#include "kernel/quivers/representations/spin.h"
#include "kernel/quivers/stability/king.h"

namespace ncrank {

std::optional<Localisation> Localisation::of(const Representation& representation,
                                             const std::vector<Weight>& weights, Context& context) {
  Localisation result(representation, weights);
  PathSpans spans(representation);
  for (const Weight& weight : weights) {
    std::optional<InverseElement> element =
        KingSpace(spans, weight, KingSpace::Vertices::kAll).invertibleElement(context);
    if (!element) return std::nullopt;
    result.elements_.push_back(std::move(*element));
  }
  return result;
}

bool Localisation::isClosed(const Subrepresentation& spaces) const {
  const Indices dims = dimensionsOf(spaces);
  return std::ranges::all_of(weights_, [&](const Weight& own) { return signOn(own, dims) == 0; }) &&
         isSubrepresentation(original_, spaces);
}

bool Localisation::hasStaircases() const {
  return std::ranges::any_of(elements_,
                             [](const InverseElement& own) { return own.staircase.has_value(); });
}

std::optional<Representation> Localisation::mapped(const FieldMap& map) const {
  std::optional<Representation> image = original_.mapped(map);
  for (const InverseElement& element : elements_) {
    std::optional<std::vector<Arrow>> added = image ? element.arrowsAt(map) : std::nullopt;
    if (!added) return std::nullopt;
    image = image->withArrows(std::move(*added));
  }
  return image;
}

}  // namespace ncrank
