#include "kernel/rank/paper/ranked_element.h"

namespace ncrank {

Tuple alongLine(Tuple point, const Tuple& direction, Index number) {
  const Matrix step = Matrix::numbered(point.front().field(), number);
  for (size_t g = 0; g < point.size(); ++g) point[g].addScaled(direction[g], step);
  return point;
}

RankedElement firstOnLine(const MatrixSpace& space, const Tuple& point, const Tuple& direction,
                          Index exceptions, const std::function<bool(const RankedElement&)>& test) {
  for (Index number = 0; static_cast<std::uint64_t>(number) < space.field->size(); ++number) {
    ensure(number <= exceptions, "a non-zero polynomial has no more roots than its degree");
    RankedElement candidate(space, alongLine(point, direction, number));
    if (test(candidate)) return candidate;
  }
  throw FieldTooSmall("the field is too small for this step: it has ", space.field->size(),
                      " elements; work over an extension field");
}

Tuple submatrices(const Tuple& matrices, const Indices& rows, const Indices& cols) {
  Tuple result;
  for (const Matrix& matrix : matrices) result.push_back(matrix.selectRows(rows).selectCols(cols));
  return result;
}

}  // namespace ncrank
