#include "kernel/structure/homomorphisms/constant_maps.h"

#include "kernel/arithmetic/fields/function_field.h"

namespace ncrank {

std::optional<Matrix> overConstants(const Matrix& matrix) {
  const FunctionField* functions = asFunctionField(matrix.field());
  if (functions == nullptr) return std::nullopt;
  Matrix constant(functions->constants(), matrix.rows(), matrix.cols());
  for (Index k = 0; k < constant.count(); ++k) {
    if (matrix.isZeroAt(0, k)) continue;
    const std::optional<Matrix> value = functions->constantValue(matrix.at(0, k));
    if (!value) return std::nullopt;
    constant.set(0, k, value->data());
  }
  return constant;
}

std::optional<Representation> overItsConstants(const Representation& representation) {
  const FunctionField* functions = asFunctionField(representation.field());
  if (functions == nullptr) return std::nullopt;
  return representation.converted(functions->constants(), overConstants);
}

Matrix overFunctions(const FieldPtr& functionField, const Matrix& constant) {
  Matrix result(functionField, constant.rows(), constant.cols());
  constant.forEachNonZero([&](Index i, Index j, const Element*) {
    asFunctionField(functionField)
        ->setUnivariate(result.at(i, j), Polynomial(constant.entry(i, j)));
  });
  return result;
}

Subrepresentation overFunctions(const FieldPtr& functionField, Subrepresentation constant) {
  for (Subspace& space : constant)
    space = space.converted([&](const Matrix& rest) { return overFunctions(functionField, rest); });
  return constant;
}

}  // namespace ncrank
