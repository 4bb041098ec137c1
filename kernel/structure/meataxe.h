// Parker's MeatAxe in the form of Holt and Rees, for a representation of any quiver. It works in
// the field itself, which must allow factoring. No space of the representation may be zero.
#pragma once

#include <random>

#include "kernel/quivers/representations/representation.h"

namespace ncrank {

// Why a block could be neither split nor proved final.
enum class Obstacle { kOtherField, kIntegerFactoring, kLargerDivisionAlgebra };
// A clause for a message.
const char* describe(Obstacle obstacle);

struct Verdict {
  enum class Kind { kOpen, kSplit, kSimple };

  Kind kind = Kind::kOpen;
  Subrepresentation sub = {};                 // of a split: neither zero nor the whole
  Obstacle obstacle = Obstacle::kOtherField;  // if it is open
};

// The vertex at which the MeatAxe works.
Index smallestVertex(const Representation& representation);

// A combination of the cycles through a vertex, with coefficients from `draw`. It goes round the
// quiver that many times.
Matrix cycleThrough(const Representation& representation, Index start, Index rounds,
                    const std::function<Matrix()>& draw);
Matrix randomCycle(const Representation& representation, Index start, Index rounds,
                   std::mt19937_64& random);

// Both are small over an infinite field. The row is not zero.
Matrix randomScalar(const FieldPtr& field, std::mt19937_64& random);
Matrix randomRow(const FieldPtr& field, Index length, std::mt19937_64& random);

// Every verdict is proved. Later attempts take longer cycles.
Verdict tryToSplit(const Representation& representation, Index attempt, std::mt19937_64& random);

// Over a finite field it goes on to a verdict: by Holt and Rees, and by Ivanyos and Lux for the
// cases that those leave, each attempt with long enough cycles has a fixed chance of one.
// Otherwise, and where the field does not allow factoring, it may be open.
Verdict meatAxe(const Representation& representation, std::mt19937_64& random);

}  // namespace ncrank
