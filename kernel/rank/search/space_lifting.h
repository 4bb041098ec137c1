// The smallest shrunk subspace U and its image W, as a problem for `lift`.
//
// Specialising can only lower the rank. If it keeps the rank, the true U specialises to a maximally
// shrunk subspace, so the smallest one can only get smaller; and if it does not, pivots can only
// move to the right. That is the order of shapes. A candidate that passes the exact check has the
// dimension of a smallest subspace of a specialisation, and so is the smallest itself.
#pragma once

#include "kernel/arithmetic/lifting/lifting.h"
#include "kernel/rank/space/context.h"
#include "kernel/rank/space/matrix_space.h"

namespace ncrank {

// Keeps to the luckiest shape seen so far. Its subclasses differ in how they store a solution.
class SpaceLifting : public LiftingProblem {
 public:
  std::optional<Sample> sample(const FieldMap& map) final;
  void offer(const Sample& candidate) final;

 protected:
  // Both must outlive it.
  SpaceLifting(const MatrixSpace& space, Context& context) : space_(space), context_(context) {}

  // The luckiest before the sample that is being taken.
  const SampleShape& luckiest() const { return luckiest_; }

  // Solves the image of the space under the map.
  virtual std::optional<Sample> sampleImage(const MatrixSpace& image, const FieldMap& map) = 0;
  // Checks exactly a candidate that has the luckiest shape.
  virtual void check(const Sample& candidate) = 0;

  const MatrixSpace& space_;
  Context& context_;

 private:
  SampleShape luckiest_;
};

}  // namespace ncrank
