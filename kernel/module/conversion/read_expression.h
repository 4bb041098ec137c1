// From the interpreter's values to expressions over the basering.
#pragma once

#include "kernel/expressions/decide/linearisation.h"
#include "kernel/expressions/syntax/notation.h"
#include "kernel/module/conversion/ncrat.h"

namespace ncrank {

// Collects the arguments of one call. Its functions throw an Error that names what is wrong.
class ExpressionInput {
 public:
  enum class Transposes { kRefused, kAllowed };
  // With the text of the option "shapes", if there is one.
  explicit ExpressionInput(const RingContext& context, Transposes transposes = Transposes::kRefused,
                           const std::optional<std::string>& shapes = std::nullopt);

  bool usesTransposes() const { return expression.variables > notation.ownLetters(); }

  // Any form of a 1 x 1 matrix. Returns its node.
  Index add(leftv value);
  // Any form of a matrix.
  NodeMatrix addMatrix(leftv value);

  // For all that has been added. `what` names it in the Error.
  void requireDefined(const char* what, Context& context);
  [[noreturn]] void failUndefined(const char* what, Index culprit) const;

  const RingContext ring;
  Notation notation;
  Expression expression;

 private:
  Index addTriple(leftv value);
  Index addNcrat(leftv value, Index depth);
  Index addLeaf(const NcratMembers& members);
  NodeMatrix addPolynomials(leftv value);
};

}  // namespace ncrank
