// Solving with a sparse matrix, in a time that depends only on the places that a solution touches.
#pragma once

#include <functional>

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/arithmetic/sparse/sparse_elimination.h"

namespace ncrank {

// Several vectors go together, as a column of blocks with blockSize rows and one width.
class SparseFactorisation {
 public:
  SparseFactorisation(BlockMatrix matrix, const BlockOrder& order);

  Index rank() const { return std::ssize(steps_.pivots) * size_ + rest_.rank(); }
  // The products of blocks in all solutions so far.
  double work() const { return work_; }

  // Visits vectors that span the kernel, until the visitor returns false.
  void forKernel(const std::function<bool(const BlockLine&)>& visit);
  // Nothing unless all of them have a solution.
  std::optional<BlockLine> solve(BlockLine rightSides);

 private:
  void addProduct(BlockLine& sum, Index place, const Matrix& left, const Matrix& right);
  // Completes the values at the columns without a pivot. `pending` is by the pivots' numbers.
  BlockLine substituteBack(BlockLine known, BlockLine pending);
  BlockLine onRestColumns(const Matrix& columns) const;

  Index size_;
  Indices stepOfRow_;  // pivots first, then the rest; zero rows have one number after those
  // For each column, the pivots' rows that have a block there.
  std::vector<std::vector<std::pair<Index, const Matrix*>>> above_;
  SparseElimination steps_;
  Factorisation rest_;
  double work_ = 0;
};

}  // namespace ncrank
