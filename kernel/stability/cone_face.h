// Exact walks in a polyhedral cone, from a point to an extreme ray of its face. Polyhedral
// libraries list all rays, of which there may be too many; here one at a time is enough.
#pragma once

#include "kernel/stability/weight.h"

namespace ncrank {

// A weight, followed by the values of the cone's inequalities on it. In the cone those are not
// negative.
using ConeVector = std::vector<Integer>;

// The linear span of a face.
class ConeFace {
 public:
  // Of the whole cone, for the weights w in Z^size with w(row) >= 0 for every row.
  ConeFace(Index size, const std::vector<Indices>& rows);

  const std::vector<ConeVector>& basis() const { return basis_; }

  // Passes to the vectors that are zero at this position.
  void impose(Index position);
  // Passes to the smallest face that holds the point.
  void narrowTo(const ConeVector& point);

  // For a pointed cone and a point, not zero, whose smallest face this is: the primitive vector on
  // one extreme ray. Other variants mostly give other rays.
  ConeVector rayFrom(ConeVector point, Index variant) const;

 private:
  Index size_;
  std::vector<ConeVector> basis_;
};

// Extends a weight, or a vector for the first few rows, by the values of the others.
void appendValues(ConeVector& vector, Index size, const std::vector<Indices>& rows);

// Subtracts the largest multiple of the direction that keeps the values non-negative, up to a
// positive factor. The direction must have a positive value.
void subtractMost(ConeVector& point, const ConeVector& direction, Index size);

bool hasValues(const ConeVector& vector, Index size);

}  // namespace ncrank
