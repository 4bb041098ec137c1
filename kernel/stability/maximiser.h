// The subrepresentation of the largest weight, for weights of any size.
#pragma once

#include "kernel/quiver/representation.h"
#include "kernel/space/context.h"
#include "kernel/stability/weight.h"

namespace ncrank {

// The smallest subrepresentation W that maximises weight(dim W).
Subrepresentation smallestMaximiser(const Representation& representation, const Weight& weight,
                                    Context& context);

// Some subrepresentation of positive weight, if there is one. It may be much cheaper to find.
std::optional<Subrepresentation> positiveSubrepresentation(const Representation& representation,
                                                           const Weight& weight, Context& context);

}  // namespace ncrank
