// Arithmetic in the free skew field that keeps, for each result, the shortest formula that it has
// seen. Every replacement of one formula by another is proved.
#pragma once

#include "kernel/arithmetic/lifting/field_map.h"
#include "kernel/expressions/decide/linearisation.h"
#include "kernel/expressions/simplify/short_form.h"

namespace ncrank {

// Elements are nodes of the expression, which must be defined, and grows. All three arguments
// must outlive it.
class Calculator {
 public:
  Calculator(Expression& expression, const Notation& notation, Context& context);

  Index constant(Matrix scalar) { return expression_.addConstant(std::move(scalar)); }
  Expression& expression() { return expression_; }
  Index sum(Index left, Index right) {
    return expression_.addAll(Expression::Kind::kSum, {left, right});
  }
  Index product(Index left, Index right);
  Index negative(Index element) { return expression_.addNegative(element); }
  // The element must not be zero.
  Index inverse(Index element);

  const Realisation& minimal(Index element) { return lineariser_.minimal(element); }
  bool isZero(Index element) { return form(element)->summands.empty(); }
  const FormPtr& form(Index element);
  // A polynomial, or the inverse of one, written out in at most `longest` characters; or null.
  FormPtr polynomialForm(Index element, size_t longest);
  // True for a sum of words in the letters and their inverses that was computed through a long one.
  // Distinct such words are independent, and the element's realisation would be large.
  bool isFinal(Index element);

 private:
  struct Known {
    FormPtr form;
    std::optional<Matrix> value;  // at a fixed point, where it is defined there
    bool isWrittenPolynomial = false;
    bool hadLongWords = false;

    bool isFinal() const;
  };

  Known combined(const Expression::Node& node);
  void shorten(Index element, Known& known);

  Expression& expression_;
  Lineariser lineariser_;
  Forms forms_;
  FieldMapPtr map_;
  Tuple point_;
  std::map<Index, Known> known_;
  // The elements that were not written as polynomials, by the size of their minimal realisation.
  std::map<Index, Indices> fractions_;
};

}  // namespace ncrank
