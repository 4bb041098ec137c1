// Deciding weights of any size with block spaces whose size depends on the dimensions alone.
#pragma once

#include "kernel/space/context.h"
#include "kernel/stability/path_spans.h"
#include "kernel/stability/weight.h"

namespace ncrank {

struct CuttingOutcome {
  bool isDecided;
  // Let E be the whole if its weight is positive, and otherwise zero. This is nothing if E is the
  // smallest subrepresentation of the largest weight. Otherwise it is a proper one, not zero, that
  // has a larger weight than E, or the same weight and a smaller dimension.
  std::optional<Subrepresentation> better;
};

// Gives up once it has cost about as much as one block space of the size `rival`.
CuttingOutcome compareWithTheEnds(PathSpans& spans, const Weight& weight, double rival,
                                  Context& context);

// For a semistable weight that vanishes on the whole: small semistable weights of which it is a
// positive combination, up to weights that vanish on every subrepresentation.
std::vector<Weight> raysOf(PathSpans& spans, const Weight& weight, Context& context);

// The dimension vectors of the subrepresentations that are whole on all that a vertex reaches, and
// of those that are whole on all that does not reach it.
std::vector<Indices> closedSets(const Representation& representation);

}  // namespace ncrank
