// Slope stability and Harder-Narasimhan filtrations.
#pragma once

#include "kernel/quivers/representations/factor.h"
#include "kernel/quivers/stability/weight.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// The slope of W is theta(dim W) / kappa(dim W).
struct Slope {
  Weight theta;
  Weight kappa;  // positive
};

// The weight that is positive where the slope is larger than the whole's. Throws an Error if the
// slope does not fit the quiver.
Weight excessOver(const Representation& representation, const Slope& slope);

// So do these three.
bool isSemistable(const Representation& representation, const Slope& slope, Context& context);
// The largest subrepresentation of the largest slope.
Subrepresentation maximalDestabilising(const Representation& representation, const Slope& slope,
                                       Context& context);
// Semistable factors of decreasing slope; none for zero.
Filtration harderNarasimhan(const Representation& representation, const Slope& slope,
                            Context& context);

}  // namespace ncrank
