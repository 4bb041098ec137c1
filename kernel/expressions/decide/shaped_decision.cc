#include "kernel/expressions/decide/shaped_decision.h"

#include "kernel/rank/search/candidates.h"

namespace ncrank {
namespace {

constexpr Index kAttemptsAtFixedSizes = 12;

[[noreturn]] void failUndecided(const char* claim) {
  throw Error("with its fixed sizes, ", claim,
              ", but no proof was found, and no witness of the contrary; with names for all sizes "
              "the question is always decided");
}

// Where a fixed size bounds the others, the inner sizes are too large.
Indices sizesFor(const Domain& domain, Index scale, Index attempt) {
  if (attempt % 3 != 2 || !domain.hasFixedSizes()) return domain.innerSizes(scale + attempt / 2);
  Indices sizes = domain.innerSizes(0);
  for (Index& size : sizes) size = size > 0 ? size : 1 + attempt / 3 % 2;
  return sizes;
}

// Over a small field, the entries are blocks from the algebra of a symmetric matrix. That is often
// a larger field, in which transposing the blocks changes nothing.
MatrixSource blocksOf(const FieldPtr& field, Index side, std::uint64_t range,
                      std::mt19937_64& random) {
  Matrix generator = randomMatrix(field, side, side, range, random);
  for (Index i = 0; i < side; ++i) {
    for (Index j = 0; j < i; ++j) generator.set(i, j, generator.at(j, i));
  }
  return [=, &random](Index rows, Index cols) {
    Matrix sum(field, rows, cols);
    for (Index k = 0; k < side; ++k)
      sum = sum + kronecker(randomMatrix(field, rows / side, cols / side, range, random),
                            power(generator, k));
    return sum;
  };
}

}  // namespace

std::variant<ShapedPoint, Index> pointInside(Domain& domain, const Expression& expression,
                                             Index scale) {
  if (const std::optional<Index> culprit = domain.culprit()) return *culprit;
  for (Index attempt = 0;; ++attempt) {
    ShapedPoint point = domain.randomPoint(sizesFor(domain, scale, attempt), attempt);
    const std::optional<Index> node = point.nodeWithoutValue(domain.lastNode());
    if (!node) return point;
    const Expression::Node own = expression.nodes[*node];
    if (!domain.hasFixedSizes() || attempt < kAttemptsAtFixedSizes || own.isLeaf()) continue;
    if (domain.provesZero(own.first)) return *node;
    failUndecided("the expression seems to be undefined");
  }
}

std::optional<Index> findUndefinedShaped(Expression& expression, const Notation& notation,
                                         Context& context) {
  Domain domain(expression, notation, context);
  const auto found = pointInside(domain, expression, 1);
  return std::holds_alternative<Index>(found) ? std::optional(std::get<Index>(found))
                                              : std::nullopt;
}

Decision decideShaped(Expression& expression, Index node, const Notation& notation,
                      Context& context) {
  constexpr Index kAttemptsBeforeProof = 2;
  Domain domain(expression, notation, context);
  for (Index attempt = 0;; ++attempt) {
    auto found = pointInside(domain, expression, 1 + attempt);
    if (std::holds_alternative<Index>(found))
      return {Decision::Verdict::kUndefined, std::get<Index>(found), {}};
    if (!std::get<ShapedPoint>(found).valueOf(node)->isZero())
      return {Decision::Verdict::kNonZero, 0, {}};
    if (attempt == kAttemptsBeforeProof && domain.provesZero(node))
      return {Decision::Verdict::kZero, 0, {}};
    if (attempt == kAttemptsAtFixedSizes && domain.hasFixedSizes())
      failUndecided("the identity seems to hold");
  }
}

Tuple shapedWitness(Expression& expression, Index node, const Notation& notation,
                    Context& context) {
  constexpr Index kAttemptsAtAScale = 16;
  constexpr Index kBlockSide = 6;
  constexpr std::uint64_t kSmallField = 50;
  const Domain domain(expression, notation, context);
  const FieldPtr& field = expression.field;
  for (Index attempt = 0;; ++attempt) {
    const Index round = attempt / kAttemptsAtAScale;
    if (domain.hasFixedSizes() && round > 2 * kAttemptsAtFixedSizes)
      throw Error(
          "the expression is not zero, but no witness of its fixed sizes was found over this small "
          "field; use an extension");
    const bool needsBlocks =
        field->size() < kSmallField && !domain.hasFixedSizes() && round > 1 && attempt % 2 == 0;
    const Index side = needsBlocks ? kBlockSide : 1;
    Indices sizes = sizesFor(domain, 1, round);
    for (Index& size : sizes) size *= side;
    ShapedPoint point(expression, notation, std::move(sizes), workingMap(field, attempt, 0),
                      blocksOf(field, side, 10 + 2 * attempt, context.random));
    if (!point.nodeWithoutValue(domain.lastNode()) && !point.valueOf(node)->isZero())
      return point.letters();
  }
}

}  // namespace ncrank
