// The augmenting path of the paper: elements C_1, ..., C_l of the blow-up and vectors v_j with
// A v_1 = 0, A v_(j+1) = C_j v_j, and C_l v_l outside the image of A.
#pragma once

#include "kernel/rank/space/wong.h"

namespace ncrank {

// The element that has the matrix unit E_(row, col) for one generator, and zero for the others.
struct ChainLink {
  Index generator;
  Index row;
  Index col;
};

// The second Wong sequence at some square matrices of an unweighted space, which must outlive it.
class ChainSearch {
 public:
  ChainSearch(const MatrixSpace& space, const Tuple& matrices);

  // Up to the first term that leaves the image.
  const WongSequence& sequence() const { return sequence_; }
  WongSequence wholeSequence() const;
  // A shortest one. It is empty exactly if the sequence stays in the image.
  std::vector<ChainLink> escapingChain() const;

 private:
  const MatrixSpace& space_;
  Index size_;
  BlowUpShape shape_;
  Matrix matrix_;
  Factorisation element_;
  WongSequence sequence_;
};

}  // namespace ncrank
