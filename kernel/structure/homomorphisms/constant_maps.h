// Representations over a function field that do not use its parameters. Adjoining parameters splits
// nothing, so they are studied over the constants.
#pragma once

#include "kernel/quivers/representations/representation.h"

namespace ncrank {

// Nothing over any other field, or if an entry is not constant.
std::optional<Representation> overItsConstants(const Representation& representation);
std::optional<Matrix> overConstants(const Matrix& matrix);
// The way back.
Matrix overFunctions(const FieldPtr& functionField, const Matrix& constant);
Subrepresentation overFunctions(const FieldPtr& functionField, Subrepresentation constant);

}  // namespace ncrank
