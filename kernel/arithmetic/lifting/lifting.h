// Recovering a canonical vector over an infinite field from its images over finite fields.
#pragma once

#include "kernel/arithmetic/lifting/field_map.h"
#include "kernel/arithmetic/lifting/sample.h"

namespace ncrank {

class LiftingProblem {
 public:
  virtual ~LiftingProblem() = default;

  // Nothing if the map is known to be unlucky.
  virtual std::optional<Sample> sample(const FieldMap& map) = 0;
  // Checks a candidate exactly, and is solved if it holds.
  virtual void offer(const Sample& candidate) = 0;
  virtual bool isSolved() const = 0;
};

// Samples and offers until the problem is solved, over a field that can be specialised. Over a
// function field it gives up, and leaves the problem unsolved, if the answer has too many
// monomials.
void lift(const FieldPtr& field, LiftingProblem& problem);

}  // namespace ncrank
