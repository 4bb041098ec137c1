// A rank with both its proofs.
#pragma once

#include "kernel/arithmetic/lifting/embedding.h"
#include "kernel/arithmetic/linalg/subspace.h"
#include "kernel/rank/space/checker.h"
#include "kernel/rank/space/context.h"

namespace ncrank {

// The coefficients of an element of the blow-up of that size, the constant term's included.
struct Witness {
  Index size = 1;
  Tuple matrices;
};

// In a weighted space, the rank counts every copy.
struct Solution {
  Index rank = 0;
  Witness witness;
  Subspace shrunk;
  Subspace image;
};

// For the rank alone, any maximally shrunk subspace will do, and the whole space may be one. Only a
// certificate is sure to have the matrices of its witness.
enum class Goal { kRank, kSmallestSubspace, kCertificate };

Witness pullBack(const FieldMap& map, const Witness& witness);

// A solution over the small field from one over its extension. The smallest shrunk subspace is
// unique, hence fixed by the Galois group, so its echelon form lies in the small field.
Solution descend(const Embedding& embedding, const Solution& solution);

}  // namespace ncrank
