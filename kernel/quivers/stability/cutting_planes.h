// Deciding weights of any length, on any number of vertices, with small block spaces.
#pragma once

#include "kernel/quivers/stability/path_spans.h"
#include "kernel/quivers/stability/weight.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// When the search gives up.
struct Patience {
  double rival = INFINITY;  // it has cost about as much as one block space of this size
  double scale = INFINITY;  // its roundings would need a larger entry than this
};

// A subrepresentation of positive weight, or a proper one of weight zero that is not zero; or the
// zero one, if none has positive weight. The whole must not have positive weight. Nothing if it
// gives up.
std::optional<Subrepresentation> gainOrTie(PathSpans& spans, const Weight& weight,
                                           Patience patience, Context& context);

// For a semistable weight that vanishes on the whole: small semistable weights of which it is a
// positive combination, up to weights that vanish on every subrepresentation.
std::vector<Weight> smallSummandsOf(const Representation& representation, const Weight& weight,
                                    Context& context);

}  // namespace ncrank
