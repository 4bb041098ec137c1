// Gaussian elimination with invertible blocks as pivots, for as long as sparse steps are the
// cheaper ones.
#pragma once

#include "kernel/arithmetic/sparse/block_matrix.h"
#include "kernel/arithmetic/sparse/block_order.h"

namespace ncrank {

struct SparseElimination {
  // Takes the columns in the order of their priorities, and among equals the emptiest first.
  SparseElimination(BlockMatrix matrix, const Indices& priorities);

  struct Pivot {
    Index row;
    Index col;
    Matrix inverse;
    // Each of these rows got this multiple of the pivot's row added.
    std::vector<std::pair<Index, Matrix>> below;
    BlockLine beside;  // the rest of the pivot's row
  };

  std::vector<Pivot> pivots;
  // The Schur complement, on those rows and columns in which it is not zero.
  BlockMatrix rest;
  Indices restRows;
  Indices restCols;
};

// The sum of the ranks of the diagonal blocks in this order, which is at most the rank.
Index rankOnDiagonal(const BlockMatrix& matrix, const BlockOrder& order);

// Exact, unless it is at least `enough`.
Index sparseRank(BlockMatrix matrix, Index enough);

}  // namespace ncrank
