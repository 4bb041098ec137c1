// Short formulas and block inverses for expressions with shapes, which must be defined. A result is
// defined for general matrices wherever the input is. With a prefix, repeated parts get names.
#pragma once

#include "kernel/expressions/decide/shaped_rank.h"
#include "kernel/expressions/simplify/naming.h"

namespace ncrank {

// One result, no longer than `own`, which is a formula for the node, unless it has names.
NamedFormulas simplifiedShaped(Expression& expression, Index node, const std::string& own,
                               const Notation& notation, const std::optional<std::string>& prefix,
                               Context& context);

// The entries row by row. Throws an Error if there is no inverse.
NamedFormulas shapedInverse(Expression& expression, const ShapedMatrix& matrix,
                            const Notation& notation, const std::optional<std::string>& prefix,
                            Context& context);

}  // namespace ncrank
