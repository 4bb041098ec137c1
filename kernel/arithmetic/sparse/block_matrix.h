// Sparse matrices whose entries are square matrices of one size, as in a blow-up.
#pragma once

#include <map>

#include "kernel/arithmetic/linalg/matrix.h"
#include "kernel/arithmetic/sparse/pattern.h"

namespace ncrank {

// The blocks of a row or a column, by their places.
using BlockLine = std::map<Index, Matrix>;

struct BlockMatrix {
  // Zero, with so many rows and columns of blocks.
  BlockMatrix(FieldPtr field, Index blockSize, Index rowCount, Index cols);

  // Adds factor * block.
  void add(Index row, Index col, const Matrix& block, const Element* factor);

  Index rowCount() const { return std::ssize(rows); }
  Index blockCount() const;
  Pattern pattern() const;
  Matrix dense() const;
  // The same matrix with blocks of size 1.
  BlockMatrix flattened() const;

  FieldPtr field;
  Index blockSize;
  Index cols;
  std::vector<BlockLine> rows;  // without zero blocks
};

}  // namespace ncrank
