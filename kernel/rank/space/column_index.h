// The entries of a sparse space by columns, to apply all its generators to a sparse vector.
#pragma once

#include "kernel/arithmetic/linalg/sparse_row.h"
#include "kernel/arithmetic/sparse/pattern.h"
#include "kernel/rank/space/matrix_space.h"

namespace ncrank {

// Whether the space is unweighted, large, and has few entries.
bool isSparse(const MatrixSpace& space);

// The places at which some generator has an entry.
Pattern patternOf(const MatrixSpace& space);

// The space must outlive it.
class ColumnIndex {
 public:
  explicit ColumnIndex(const MatrixSpace& space);

  // Pairs (generator, image) for the generators that meet the vector, in their order. The images
  // are not collected.
  std::vector<std::pair<Index, SparseRow>> imagesOf(const SparseRow& vector) const;

 private:
  struct Entry {
    Index generator;
    Index row;
    const Element* value;
  };

  FieldPtr field_;
  Indices starts_;
  std::vector<Entry> entries_;
};

}  // namespace ncrank
