#include "kernel/expressions/decide/scalars.h"

#include <algorithm>

namespace ncrank {
namespace {

// The parameters of the first field. Most formulas have fewer scalars, and the others start again
// with twice as many.
constexpr Index kFirstParameters = 12;
// The terms of a form that little effort allows. A product of two still takes only milliseconds.
constexpr Index kShortForm = 100;
// The dyads and the terms up to which an inverse is cheap. That covers an update of rank 2.
constexpr size_t kFewDyads = 4;
constexpr Index kShortOperand = 30;

// A multiple of the weights, but for the size 1. An inequality that is positive at the weights
// stays so after a step of 1 from there. The sizes are large enough for commutators not to vanish.
Indices largeSizesOf(const SizeCone& cone, const Indices& weights, Index sizeOne) {
  Index scale = 5;
  for (const Indices& row : cone.inequalities()) {
    for (const Index coefficient : row) scale = std::max(scale, std::abs(coefficient));
  }
  Indices sizes = timesScale(weights, scale);
  sizes[sizeOne] = 1;
  return sizes;
}

}  // namespace

Scalars::Scalars(const Expression& expression, const SizeCone& cone, Context& context)
    : expression_(expression),
      cone_(cone),
      context_(context),
      sizeOne_(cone.sizeOne().value()),
      weights_(cone.innerWithout({sizeOne_})),
      largeSizes_(largeSizesOf(cone, weights_, sizeOne_)),
      padded_(paddedPoints()),
      large_(randomPoint(expression, largeSizes_, 0, context.random)) {
  startWith(kFirstParameters);
}

void Scalars::startWith(Index parameters) {
  forms_.clear();
  replaced_.clear();
  hasSkippedCostlyInverse_ = false;
  involvesInnerProducts_.clear();
  arithmetic_.emplace(expression_, parameters_ = parameters, weights_, context_);
  atAllSizes_ = pointsAround(1);
  atEvenSizes_ = pointsAround(2);
}

// At a multiple of the large sizes, and of their neighbours in each size.
std::vector<Point> Scalars::pointsAround(Index multiple) {
  std::vector<Indices> around{largeSizes_};
  for (const Index size : cone_.used()) {
    for (const Index step : {-1, 1}) {
      if (size != sizeOne_) around.emplace_back(largeSizes_)[size] += step;
    }
  }
  std::vector<Point> points;
  points.reserve(around.size());
  for (const Indices& sizes : around)
    points.push_back(
        randomPoint(arithmetic_->expression(), timesScale(sizes, multiple), 0, context_.random));
  return points;
}

// For each size: all letters are numbers, and those that have this size get a second diagonal
// entry.
std::vector<Point> Scalars::paddedPoints() const {
  std::vector<Point> points;
  for (const Index size : cone_.used()) {
    if (size == sizeOne_) continue;
    Indices sizes(weights_.size(), 1);
    sizes[size] = 2;
    points.push_back(randomPoint(expression_, std::move(sizes), 0, context_.random,
                                 [](Index /*variable*/, Index i, Index j) { return i != j; }));
  }
  return points;
}

bool Scalars::involvesInnerProducts(Index plainNode) {
  const Expression& plain = arithmetic_->expression();
  for (Index k = std::ssize(involvesInnerProducts_); k <= plainNode; ++k) {
    const Expression::Node& node = plain.nodes[k];
    const Matrix* constant = plain.constantAt(k);
    involvesInnerProducts_.push_back(
        node.isLeaf()
            ? constant != nullptr && arithmetic_->scalars().involvesInnerProducts(*constant)
            : involvesInnerProducts_[node.first] || involvesInnerProducts_[node.second]);
  }
  return involvesInnerProducts_[plainNode];
}

// On the added blocks Y, the operand is its plain part with the scalars of X.
//
// If that involves inner products, small X may make it singular. The padded points show that it is
// invertible at all sizes of Y when X has the size 1, and so for general X of any size. Otherwise
// the points around the weights show that it is invertible at any size plus a large multiple of the
// weights. Without dyads it is so at the size of X already, and even multiples suffice.
bool Scalars::keepsInverse(Index node, const LowRankForm& operand, const LowRankForm::Term& plain) {
  // Linear algebra with inner products in its matrices needs them to be algebraically independent.
  // In characteristic 2 they may not be, since u'*A*u is zero for every alternating A.
  const bool isEven = fmpz_equal_si(expression_.field->characteristic().get(), 2) != 0;
  if (isEven && involvesInnerProducts(plain.node)) return false;
  if (arithmetic_->scalars().involvesInnerProducts(plain.coefficient) ||
      involvesInnerProducts(plain.node)) {
    return std::ranges::all_of(padded_,
                               [&](Point& point) { return point.valueOf(node) != nullptr; });
  }
  return std::ranges::all_of(operand.dyads.empty() ? atEvenSizes_ : atAllSizes_,
                             [&](Point& point) { return point.isInvertible(plain.node); });
}

// Equal operands get one letter, and transposed ones its transpose.
LowRankForm Scalars::letterForInverseOf(const LowRankForm& operand, const Shape& shape) {
  LowRankArithmetic& arithmetic = *arithmetic_;
  const auto equalsOperand = [&](const LowRankForm& other) {
    return arithmetic.isZero(arithmetic.difference(operand, other), shape);
  };
  for (const Replaced& earlier : replaced_) {
    if (earlier.shape != shape) continue;
    if (equalsOperand(earlier.operand)) return earlier.letter;
    if (equalsOperand(arithmetic.transposed(earlier.operand)))
      return arithmetic.transposed(earlier.letter);
  }
  const bool isSymmetric = equalsOperand(arithmetic.transposed(operand));
  replaced_.push_back({shape, operand, arithmetic.newLetter(shape, isSymmetric)});
  return replaced_.back().letter;
}

LowRankForm Scalars::inverseAt(Index node) {
  const Expression::Node own = expression_.nodes[node];
  const LowRankForm& operand = formOf(own.first);
  if (operand.plain.empty() && operand.dyads.empty()) throw IsSingular();
  if (isFirstRound_ &&
      (operand.dyads.size() > kFewDyads || arithmetic_->termsIn(operand) > kShortOperand)) {
    hasSkippedCostlyInverse_ = true;
    return letterForInverseOf(operand, own.shape);
  }
  if (own.shape.isConstant() || expression_.notation.isScalar(own.shape))
    return arithmetic_->scalar(reciprocal(operand.plain.front().coefficient));
  if (operand.plain.empty()) return letterForInverseOf(operand, own.shape);
  const LowRankForm::Term plain = arithmetic_->plainPartOf(operand);
  if (!keepsInverse(node, operand, plain)) return letterForInverseOf(operand, own.shape);
  std::optional<LowRankForm> inverse = arithmetic_->inverse(operand, plain);
  if (!inverse) throw IsSingular();
  return std::move(*inverse);
}

LowRankForm Scalars::combined(Index index) {
  using Kind = Expression::Kind;
  const Expression::Node node = expression_.nodes[index];
  LowRankArithmetic& arithmetic = *arithmetic_;
  if (const Matrix* constant = expression_.constantAt(index))
    return arithmetic.scalar(arithmetic.scalars().embedded(*constant));
  if (node.kind == Kind::kVariable) return arithmetic.letter(node.first);
  if (node.kind == Kind::kInverse) return inverseAt(index);
  const LowRankForm& first = formOf(node.first);
  const LowRankForm& second = formOf(node.second);
  if (node.kind == Kind::kScalar) return first;
  if (node.kind == Kind::kProduct) return arithmetic.product(first, second);
  return node.kind == Kind::kSum ? arithmetic.sum(first, second)
                                 : arithmetic.difference(first, second);
}

const LowRankForm& Scalars::formOf(Index node) {
  auto known = forms_.find(node);
  if (known == forms_.end()) {
    LowRankForm form = combined(node);
    const Index terms = arithmetic_->termsIn(form);
    known = forms_.emplace(node, Known{std::move(form), terms}).first;
  }
  if (effort_ == Effort::kLittle && known->second.terms > kShortForm) throw IsTooLong();
  return known->second.form;
}

// It ends because the nodes have finitely many scalars, and there are two rounds.
bool Scalars::holds(Effort effort, const std::function<bool()>& claim) {
  effort_ = effort;
  for (;;) {
    try {
      if (claim()) return true;
      if (effort == Effort::kLittle || !hasSkippedCostlyInverse_) return false;
      isFirstRound_ = false;
      startWith(parameters_);
    } catch (const ScalarField::IsFull&) {
      startWith(2 * parameters_);
    } catch (const LinearBasis::HasNoProof&) {
      startWith(parameters_);
      return false;
    } catch (const IsTooLong&) {
      return false;
    } catch (const IsSingular&) {
      return false;
    }
  }
}

bool Scalars::provesZero(Index node, Effort effort) {
  // What is not zero at large sizes has no proof here, whatever holds at the fixed ones.
  if (const Matrix* value = large_.valueOf(node); value != nullptr && !value->isZero())
    return false;
  const Shape shape = expression_.shapeOf(node);
  return holds(effort, [&] { return arithmetic_->isZero(formOf(node), shape); });
}

bool Scalars::provesSingular(Index inverse) {
  const Index operand = expression_.nodes[inverse].first;
  return provesZero(operand) || holds(Effort::kAny, [&] {
           formOf(operand);
           try {
             formOf(inverse);
           } catch (const IsSingular&) {
             return true;
           }
           return false;
         });
}

}  // namespace ncrank
