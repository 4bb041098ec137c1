#include "kernel/expressions/simplify/calculator.h"

#include "kernel/expressions/simplify/expansion.h"
#include "kernel/rank/search/candidates.h"

namespace ncrank {
namespace {

constexpr Index kPointSize = 3;
constexpr std::uint64_t kPointRange = 4096;

// The letters in the longest word of a sum of words in the letters and their inverses; nothing if
// the form has brackets.
std::optional<Index> longestWord(const Form& form) {
  Index longest = 0;
  for (const Form::Summand& summand : form.summands) {
    Index letters = 0;
    for (const Form::Factor& factor : summand.factors) {
      if (!factor.base->summands.empty()) return std::nullopt;
      letters += std::abs(factor.exponent);
    }
    longest = std::max(longest, letters);
  }
  return longest;
}

}  // namespace

Calculator::Calculator(Expression& expression, const Notation& notation, Context& context)
    : expression_(expression),
      lineariser_(expression, context),
      forms_(expression.field, notation),
      map_(workingMap(expression.field, 0, kPointRange)) {
  // The point only suggests what to prove. It is fixed, so that the result does not depend on a
  // seed.
  std::mt19937_64 fixed(1);
  for (Index k = 0; k < expression.variables; ++k) {
    point_.push_back(randomMatrix(map_->target(), kPointSize, kPointSize, kPointRange, fixed));
  }
}

Index Calculator::product(Index left, Index right) {
  return expression_.addAll(Expression::Kind::kProduct, {left, right});
}

Index Calculator::inverse(Index element) {
  const Expression::Node node = expression_.nodes[element];
  return node.kind == Expression::Kind::kInverse ? node.first : expression_.addInverse(element);
}

Calculator::Known Calculator::combined(const Expression::Node& node) {
  using Kind = Expression::Kind;
  const Matrix one = Matrix::scalar(expression_.field, 1);
  if (node.kind == Kind::kVariable)
    return {.form = forms_.monomial(one, {node.first}),
            .value = point_[node.first],
            .isWrittenPolynomial = true};
  if (node.kind == Kind::kConstant) {
    Known known{.form = forms_.monomial(expression_.constants[node.first], {}),
                .value = map_->apply(expression_.constants[node.first]),
                .isWrittenPolynomial = true};
    if (known.value)
      known.value = kronecker(*known.value, Matrix::identity(map_->target(), kPointSize));
    return known;
  }
  const FormPtr left = form(node.first);
  const FormPtr right = form(node.second);
  const Known& first = known_.at(node.first);
  const Known& second = known_.at(node.second);
  Known known;
  if (first.value && second.value) known.value = applied(node.kind, *first.value, *second.value);
  known.isWrittenPolynomial = first.isWrittenPolynomial && second.isWrittenPolynomial;
  if (node.kind == Kind::kInverse) {
    known.form = forms_.inverse(left);
    known.isWrittenPolynomial = false;
  } else if (node.kind == Kind::kProduct) {
    known.form = forms_.product(left, right);
    known.isWrittenPolynomial &= left->summands.size() <= 1 && right->summands.size() <= 1;
  } else {
    known.form = forms_.sum({left, node.kind == Kind::kSum ? right : forms_.negative(right)});
  }
  constexpr Index kLongWord = 100;
  known.hadLongWords =
      first.hadLongWords || second.hadLongWords || longestWord(*known.form).value_or(0) > kLongWord;
  return known;
}

FormPtr Calculator::polynomialForm(Index element, size_t longest) {
  if (FormPtr polynomial = expanded(minimal(element), forms_, longest)) return polynomial;
  if (minimal(element).size() == 0) return nullptr;
  const FormPtr denominator = expanded(minimal(inverse(element)), forms_, longest);
  if (!denominator) return nullptr;
  const Matrix first = reciprocal(denominator->summands.front().coefficient);
  const FormPtr scalar = forms_.monomial(first, {});
  const FormPtr fraction =
      shorterOf(forms_.inverse(denominator),
                forms_.product(scalar, forms_.inverse(forms_.product(scalar, denominator))));
  return fraction->text.size() <= longest ? fraction : nullptr;
}

bool Calculator::isFinal(Index element) {
  form(element);
  return known_.at(element).isFinal();
}

bool Calculator::Known::isFinal() const { return hadLongWords && longestWord(*form); }

void Calculator::shorten(Index element, Known& known) {
  if (FormPtr shorter = polynomialForm(element, known.form->text.size())) {
    known.form = std::move(shorter);
    return;
  }
  Indices& alike = fractions_[minimal(element).size()];
  for (const Index other : alike) {
    Known& earlier = known_.at(other);
    if (!known.value || !earlier.value || *known.value != *earlier.value ||
        minimal(sum(element, negative(other))).size() > 0) {
      continue;
    }
    known.form = shorterOf(known.form, earlier.form);
    earlier.form = shorterOf(earlier.form, known.form);
    return;
  }
  alike.push_back(element);
}

const FormPtr& Calculator::form(Index element) {
  if (const auto found = known_.find(element); found != known_.end()) return found->second.form;
  const Expression::Node node = expression_.nodes[element];
  Known known = combined(node);
  // Collecting like terms has done all that can be done for a sum of monomials.
  if (!known.isWrittenPolynomial && !known.isFinal()) shorten(element, known);
  return known_.emplace(element, std::move(known)).first->second.form;
}

}  // namespace ncrank
