// Whether a rational expression is undefined, zero or not zero in the free skew field.
#pragma once

#include "kernel/expressions/syntax/expression.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

struct Decision {
  enum class Verdict { kUndefined, kZero, kNonZero };

  Verdict verdict;
  // If undefined: an inverse whose operand is defined and zero.
  Index culprit = 0;
  // If not zero: one matrix for each variable, at which it is defined and not zero.
  Tuple witness;
};

// "Defined" and "not zero" are proved by a point, and "zero" by a shrunk subspace. The
// expression is undefined if any of its nodes is.
Decision decide(const Expression& expression, Index node, Context& context);

// The culprit, if any node is undefined. Cheaper than `decide` on an identity.
std::optional<Index> findUndefined(const Expression& expression, Context& context);

}  // namespace ncrank
