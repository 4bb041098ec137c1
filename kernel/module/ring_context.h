// A ring of Singular that has been checked to be usable, with its field.
#pragma once

#include "kernel/module/value.h"

namespace ncrank {

// Where a stored value lives. It refers to no ring, so it outlives the one that it came from.
struct Origin {
  CoefficientsPtr coefficients;
  std::vector<std::string> variables;
};

struct RingContext {
  // Throws an Error with the remedy for no ring, a quotient ring, a G-algebra or an inexact field.
  static RingContext of(ring candidate);
  static RingContext current() { return of(currRing); }

  const FieldPtr& field() const { return coefficients->field(); }
  bool isFree() const { return rIsLPRing(owner) != 0; }
  // In a Letterplace ring, the letters.
  Index variables() const { return isFree() ? owner->isLPring : rVar(owner); }
  std::vector<std::string> variableNames() const {
    return {owner->names, owner->names + variables()};
  }

  Origin origin() const { return {coefficients, variableNames()}; }

  ring owner;
  CoefficientsPtr coefficients;
};

// A new polynomial ring for the user, ordered by dp. Names that the field uses are changed.
OwnedRing userRing(const Coefficients& coefficients, std::vector<std::string> names);

}  // namespace ncrank
