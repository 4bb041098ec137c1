#include "tests/kernel/common/expressions.h"

#include "kernel/arithmetic/coefficients/spelling.h"
#include "kernel/rank/search/candidates.h"

namespace ncrank {

Notation notationOver(const std::string& fieldName) {
  const CoefficientsPtr own = coefficientsNamed(fieldName);
  return {{"x", "y", "z", "w"}, parametersOf(*own), [own](const Matrix& scalar) {
            return spelled(*own, scalar);
          }};
}

bool agreeAtAPoint(const std::string& fieldName, const std::string& left,
                   const std::string& right) {
  Parsed parsed(fieldName);
  const Index first = parsed(left);
  const Index second = parsed(right);
  const FieldMapPtr map = workingMap(parsed.expression.field, 3, 30000);
  Random random(99);
  Tuple point;
  for (int k = 0; k < 4; ++k) point.push_back(randomMatrix(map->target(), 5, 5, 1 << 20, random));
  Tuple values;
  for (const Expression::Node& node : parsed.expression.nodes) {
    if (node.kind == Expression::Kind::kVariable) {
      values.push_back(point[node.first]);
    } else if (node.isLeaf()) {
      values.push_back(kronecker(map->apply(parsed.expression.constants[node.first]).value(),
                                 Matrix::identity(map->target(), 5)));
    } else {
      values.push_back(applied(node.kind, values[node.first], values[node.second]).value());
    }
  }
  return values[first] == values[second];
}

}  // namespace ncrank
