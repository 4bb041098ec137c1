// The state of the deterministic method, and its one way of searching: along a line.
#pragma once

#include <functional>

#include "kernel/rank/space/blow_up.h"

namespace ncrank {

// An element of a blow-up of an unweighted space, with its rank.
struct RankedElement {
  RankedElement(const MatrixSpace& space, Tuple coefficients)
      : matrices(std::move(coefficients)), rank(rankAt(space, matrices)) {}

  Index size() const { return matrices.front().rows(); }
  // The lower bound on the non-commutative rank that it proves.
  Index scaledRank() const { return (rank + size() - 1) / size(); }
  bool isRound() const { return rank % size() == 0; }

  Tuple matrices;
  Index rank;
};

// point + t * direction, for the field's element t of that number.
Tuple alongLine(Tuple point, const Tuple& direction, Index number);

// The first point of the line that passes the test, for t in the field's enumeration. The caller
// knows that at most `exceptions` points fail; FieldTooSmall is thrown if the field has no more.
RankedElement firstOnLine(const MatrixSpace& space, const Tuple& point, const Tuple& direction,
                          Index exceptions, const std::function<bool(const RankedElement&)>& test);

// The same submatrix of every matrix.
Tuple submatrices(const Tuple& matrices, const Indices& rows, const Indices& cols);

}  // namespace ncrank
