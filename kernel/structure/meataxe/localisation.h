// A semistable representation with the arrows of inverse elements, so that stable becomes simple.
// Over an infinite field only its images over finite ones are formed.
#pragma once

#include "kernel/quivers/stability/inverse_element.h"
#include "kernel/quivers/stability/weight.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

class Localisation {
 public:
  // Nothing unless each weight is semistable and zero on the whole. There need be none.
  static std::optional<Localisation> of(const Representation& representation,
                                        const std::vector<Weight>& weights, Context& context);

  // Without the added arrows.
  const Representation& original() const { return original_; }
  // Exactly, and without the added arrows: whether it is a subrepresentation of weight zero.
  bool isClosed(const Subrepresentation& spaces) const;
  // Then the added arrows have numbers that are far too long to be lifted.
  bool hasStaircases() const;
  // Nothing at a pole, or where an element turns singular.
  std::optional<Representation> mapped(const FieldMap& map) const;
  // In the field itself.
  Representation exact() const { return mapped(Embedding(original_.field(), 1)).value(); }

 private:
  Localisation(Representation original, std::vector<Weight> weights)
      : original_(std::move(original)), weights_(std::move(weights)) {}

  Representation original_;
  std::vector<Weight> weights_;
  std::vector<InverseElement> elements_;
};

}  // namespace ncrank
