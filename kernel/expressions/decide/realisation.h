// Linear representations f = u A^-1 v of elements of the free skew field.
#pragma once

#include "kernel/rank/space/context.h"
#include "kernel/rank/space/matrix_space.h"

namespace ncrank {

struct Realisation {
  // Zero has the size 0.
  Index size() const { return pencil.rows; }

  Matrix row;
  MatrixSpace pencil;  // square and full
  Matrix column;
};

// One of the least size for the same element, with proof.
Realisation minimised(const Realisation& realisation, Context& context);

// The matrix [0, u; v, -A], whose Schur complement in the top left corner is the element.
MatrixSpace bordered(const Realisation& realisation);

}  // namespace ncrank
