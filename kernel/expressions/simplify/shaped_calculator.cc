#include "kernel/expressions/simplify/shaped_calculator.h"

#include <algorithm>

#include "kernel/expressions/decide/shaped_decision.h"
#include "kernel/expressions/syntax/parser.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Longer formulas are only collected, since their proofs grow with their text.
constexpr size_t kLongestTidied = 1500;
constexpr double kLargestProof = 600;

// The letters that it has once abbreviations and powers are written out, up to about the limit.
double lettersIn(const Form& form, double limit) {
  if (form.meaning) return lettersIn(*form.meaning, limit);
  double letters = form.summands.empty() ? 1 : 0;
  for (const Form::Summand& summand : form.summands) {
    for (const auto& [base, exponent] : summand.factors) {
      if (letters <= limit)
        letters += static_cast<double>(std::abs(exponent)) * lettersIn(*base, limit - letters);
    }
  }
  return letters;
}

}  // namespace

ShapedCalculator::ShapedCalculator(Expression& expression, const Notation& notation, Domain& domain,
                                   Index scale)
    : expression_(expression),
      notation_(notation),
      domain_(domain),
      forms_(expression.field, notation),
      one_(Matrix::scalar(expression.field, 1)) {
  points_.push_back(std::get<ShapedPoint>(pointInside(domain, expression, 2 * scale + 2)));
  for (const Indices& ray : domain.rays()) points_.push_back(domain.pointOn(ray, scale));
}

Index ShapedCalculator::nodeOf(const FormPtr& form) {
  using Kind = Expression::Kind;
  if (form->meaning) return nodeOf(form->meaning);
  if (const auto known = nodeOf_.find(form->text); known != nodeOf_.end()) return known->second;
  if (form->letter >= 0)
    return nodeOf_[form->text] = expression_.addNode(Kind::kVariable, form->letter);
  Indices terms;
  for (const Form::Summand& summand : form->summands) {
    Indices factors;
    if (summand.factors.empty() || summand.coefficient != one_)
      factors.push_back(expression_.addConstant(summand.coefficient));
    for (const auto& [base, exponent] : summand.factors)
      factors.push_back(expression_.addPower(nodeOf(base), exponent));
    terms.push_back(expression_.addAll(Kind::kProduct, factors));
  }
  return nodeOf_[form->text] = terms.empty() ? expression_.addConstant(one_ - one_)
                                             : expression_.addAll(Kind::kSum, terms);
}

bool ShapedCalculator::isInvertible(const FormPtr& form) {
  if (form->summands.empty() || !form->shape.isSquare()) return false;
  const Index inverse = expression_.addInverse(nodeOf(form));
  return std::ranges::all_of(points_,
                             [&](ShapedPoint& point) { return point.valueOf(inverse) != nullptr; });
}

bool ShapedCalculator::provesEqual(const FormPtr& first, const FormPtr& second) {
  if (lettersIn(*first, kLargestProof) + lettersIn(*second, kLargestProof) > kLargestProof)
    return false;
  const auto [proof, isNew] = proofs_.try_emplace({first->text, second->text});
  if (isNew)
    proof->second = domain_.provesZero(
        expression_.addNode(Expression::Kind::kDifference, nodeOf(first), nodeOf(second)));
  return proof->second;
}

std::string ShapedCalculator::keyOf(const FormPtr& form) {
  const Matrix* value = points_.front().valueOf(nodeOf(form));
  if (value == nullptr) return form->text;
  const auto bytes = static_cast<size_t>(value->count() * value->field()->width());
  return text(form->shape.rows, " ", form->shape.cols, " ",
              std::string_view(as<char>(value->data()), bytes));
}

FormPtr ShapedCalculator::shortestKnown(const FormPtr& form) {
  const Matrix* found = form->shape.isConstant() ? nullptr : points_.front().valueOf(nodeOf(form));
  if (found == nullptr) return form;
  const Matrix value = *found;
  std::vector<FormPtr> candidates;
  if (value.isZero()) candidates.push_back(forms_.sum({}));
  for (const Matrix& sign : {one_, -one_}) {
    const Matrix identity = Matrix::identity(value.field(), value.rows());
    if (form->shape.isSquare() && value == (sign == one_ ? identity : -identity))
      candidates.push_back(forms_.term(sign, {}));
    const auto known = known_.find(keyOf(sign == one_ ? form : forms_.negative(form)));
    if (known != known_.end())
      candidates.push_back(sign == one_ ? known->second : forms_.negative(known->second));
  }
  for (const FormPtr& candidate : candidates) {
    if (candidate->text.size() < form->text.size() && provesEqual(form, candidate))
      return candidate;
  }
  FormPtr& known = known_.try_emplace(keyOf(form), form).first->second;
  known = shorterOf(known, form);
  return form;
}

FormPtr ShapedCalculator::withShortRuns(const Form::Summand& summand) {
  constexpr Index kLongestRun = 8;
  const std::vector<Form::Factor>& factors = summand.factors;
  FormPtr own = forms_.term(summand.coefficient, factors);
  for (Index length = 2; length <= std::min(kLongestRun, std::ssize(factors)); ++length) {
    for (auto start = factors.begin(); start + length <= factors.end(); ++start) {
      checkpoint();
      const FormPtr run = forms_.term(one_, {start, start + length});
      const FormPtr shorter = shortestKnown(run);
      if (shorter == run) continue;
      const FormPtr whole = forms_.product(
          forms_.product(forms_.term(summand.coefficient, {factors.begin(), start}), shorter),
          forms_.term(one_, {start + length, factors.end()}));
      if (whole->text.size() < own->text.size()) return withShortTerms(whole);
    }
  }
  return own;
}

FormPtr ShapedCalculator::withShortTerms(const FormPtr& form) {
  std::vector<FormPtr> terms;
  terms.reserve(form->summands.size());
  for (const Form::Summand& summand : form->summands) terms.push_back(withShortRuns(summand));
  return shortestKnown(shorterOf(form, forms_.sum(terms)));
}

FormPtr ShapedCalculator::multipliedOut(const Form::Summand& summand, size_t factor) const {
  const auto place = summand.factors.begin() + static_cast<Index>(factor);
  std::vector<Form::Factor> rest(place + 1, summand.factors.end());
  if (place->exponent > 1) rest.insert(rest.begin(), {place->base, place->exponent - 1});
  const FormPtr before = forms_.term(summand.coefficient, {summand.factors.begin(), place});
  std::vector<FormPtr> terms;
  for (const Form::Summand& inner : place->base->summands) {
    terms.push_back(
        forms_.product(forms_.product(before, forms_.term(inner.coefficient, inner.factors)),
                       forms_.term(one_, rest)));
  }
  return forms_.sum(terms);
}

// Brackets are opened one at a time, wherever that leads to something shorter.
FormPtr ShapedCalculator::tidied(const FormPtr& form) {
  if (form->text.size() > kLongestTidied) return form;
  FormPtr best = withShortTerms(form);
  for (const Form::Summand& summand : best->summands) {
    for (size_t k = 0; k < summand.factors.size(); ++k) {
      if (summand.factors[k].exponent < 0 || summand.factors[k].base->summands.empty()) continue;
      const FormPtr others = forms_.sum({best, forms_.term(-summand.coefficient, summand.factors)});
      const FormPtr opened = withShortTerms(forms_.sum({others, multipliedOut(summand, k)}));
      if (opened->text.size() < best->text.size()) return tidied(opened);
    }
  }
  return best;
}

FormPtr ShapedCalculator::formOf(Index node) {
  using Kind = Expression::Kind;
  if (const auto known = formOf_.find(node); known != formOf_.end()) return known->second;
  const Expression::Node own = expression_.nodes[node];
  if (own.kind == Kind::kConstant) return forms_.term(expression_.constants[own.first], {});
  if (own.kind == Kind::kVariable)
    return formOf_[node] = shortestKnown(forms_.monomial(one_, {own.first}));
  const FormPtr first = formOf(own.first);
  const FormPtr second = formOf(own.second);
  if (own.kind == Kind::kInverse) return formOf_[node] = tidied(forms_.inverse(first));
  if (own.kind == Kind::kProduct) return formOf_[node] = tidied(forms_.product(first, second));
  return formOf_[node] =
             tidied(forms_.sum({first, own.kind == Kind::kSum ? second : forms_.negative(second)}));
}

FormPtr ShapedCalculator::replacement(const FormPtr& form, const std::string& formula) {
  Expression trial(expression_.field, expression_.variables);
  try {
    const Shape shape = shapeOf(trial, parseExpression(formula, notation_, trial), notation_);
    if (!shapeOfSum(shape, form->shape)) return nullptr;
  } catch (const Stopped&) {
    throw;
  } catch (const Error&) {
    return nullptr;
  }
  const Index node = parseExpression(formula, notation_, expression_);
  if (!std::ranges::all_of(points_,
                           [&](ShapedPoint& point) { return point.valueOf(node) != nullptr; }))
    return nullptr;
  FormPtr other = formOf(node);
  return provesEqual(form, other) ? other : nullptr;
}

}  // namespace ncrank
