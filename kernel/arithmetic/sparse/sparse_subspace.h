// Subspaces of a large F^n that have a basis with few entries.
#pragma once

#include "kernel/arithmetic/linalg/sparse_row.h"

namespace ncrank {

// The rows that it takes need not be collected.
class SparseSubspace {
 public:
  // The zero subspace.
  SparseSubspace(const FieldPtr& field, Index ambient);

  Index dimension() const { return std::ssize(rows_); }
  // A basis, in the order in which it grew. Each row starts with 1, at a place of its own.
  const std::vector<SparseRow>& rows() const { return rows_; }
  // The operations on entries so far.
  double work() const { return work_; }

  bool contains(const SparseRow& row) { return remainderOf(row, 0).size() == 0; }
  // True if the basis got a new last row.
  bool insert(const SparseRow& row);
  // The reduced echelon form, with increasing pivots.
  std::vector<SparseRow> canonical() &&;

 private:
  // Keeps the first `kept` entries, and clears the pivots among the others.
  SparseRow remainderOf(const SparseRow& row, Index kept);

  std::vector<SparseRow> rows_;
  Indices rowStartingAt_;
  Matrix sum_;  // zero between calls
  Matrix zero_;
  Matrix factor_;
  Indices heap_;
  double work_ = 0;
};

}  // namespace ncrank
