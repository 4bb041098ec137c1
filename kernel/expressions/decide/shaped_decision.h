// Whether an expression with shapes is undefined, zero or not zero, at all sizes.
#pragma once

#include <variant>

#include "kernel/expressions/decide/decision.h"
#include "kernel/expressions/decide/domain.h"

namespace ncrank {

// With fixed sizes, all these throw an Error if they find neither a proof nor a witness.

// The verdict has no witness.
Decision decideShaped(Expression& expression, Index node, const Notation& notation,
                      Context& context);
std::optional<Index> findUndefinedShaped(Expression& expression, const Notation& notation,
                                         Context& context);
// For a node that is not zero: a matrix over the field itself for each letter of the ring.
Tuple shapedWitness(Expression& expression, Index node, const Notation& notation, Context& context);

// At the true sizes, which grow from that scale on, and with a value at every node. Or else an
// inverse that does not exist.
std::variant<ShapedPoint, Index> pointInside(Domain& domain, const Expression& expression,
                                             Index scale);

}  // namespace ncrank
