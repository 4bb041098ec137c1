// The values of an expression with shapes at random matrices.
#pragma once

#include <random>

#include "kernel/arithmetic/lifting/field_map.h"
#include "kernel/expressions/syntax/notation.h"

namespace ncrank {

// Draws a matrix of so many rows and columns over the field of the expression, or over the target
// of the map.
using MatrixSource = std::function<Matrix(Index, Index)>;

// The expression may grow. It and the notation must outlive the point.
class ShapedPoint {
 public:
  // With a value for each size. Throws no Error at a pole, which only leaves nodes without a value.
  ShapedPoint(Expression& expression, const Notation& notation, Indices sizes, FieldMapPtr map,
              const MatrixSource& source);

  const Indices& sizes() const { return sizes_; }
  // As they were drawn, for the letters of the ring. One without a shape is a 1 x 1 zero.
  const Tuple& letters() const { return drawn_; }

  // Over the target of the map; 1 x 1 for a constant. Null if it has none. Valid until the next
  // call.
  const Matrix* valueOf(Index node);
  // The first up to this one.
  std::optional<Index> nodeWithoutValue(Index last);

 private:
  std::optional<Matrix> evaluate(Index node) const;

  Expression* expression_;
  const Notation* notation_;
  Indices sizes_;
  FieldMapPtr map_;
  Tuple drawn_;
  std::vector<std::optional<Matrix>> values_;
};

}  // namespace ncrank
