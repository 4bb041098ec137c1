// The limit of the second Wong sequence in a sparse space, one sparse vector at a time.
#pragma once

#include "kernel/arithmetic/sparse/sparse_factorisation.h"
#include "kernel/rank/space/matrix_space.h"
#include "kernel/rank/space/vectors.h"

namespace ncrank {

// The sum of B_i (x) X_i.
BlockMatrix sparseBlowUp(const MatrixSpace& space, const Tuple& matrices, Index size);

struct SparseLimit {
  enum class Outcome { kContained, kEscapes, kTooDense };

  Outcome outcome;
  // If it is contained: the smallest shrunk subspace and its image, in reduced echelon form.
  Vectors shrunk;
  Vectors image;
};

// Gives up once it has cost as much as the dense sequence would.
SparseLimit sparseWongLimit(const MatrixSpace& space, SparseFactorisation& element, Index size);

}  // namespace ncrank
