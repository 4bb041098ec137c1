// Bounds on the rank of a block matrix that hold at all sizes.
#pragma once

#include "kernel/expressions/decide/linearisation.h"
#include "kernel/expressions/syntax/notation.h"

namespace ncrank {

struct ShapedMatrix {
  NodeMatrix entries;
  Indices rowSizes;  // places in the notation's sizes
  Indices colSizes;
};

// Finds the size of each row and column from the entries, which also holds for 0 and 1. One that
// nothing determines becomes a new size. Throws an Error that names an entry that does not fit.
ShapedMatrix withBlockSizes(NodeMatrix entries, Expression& expression, Notation& notation);

// A coefficient for each size. That linear function bounds the rank at all matrices where the
// entries are defined. If they are defined at the given sizes, it is the rank there when each
// entry of a letter, or of its transpose, is a free letter.
Indices rankBound(const ShapedMatrix& matrix, const Indices& sizes, Expression& expression,
                  const Notation& notation, Context& context);

}  // namespace ncrank
