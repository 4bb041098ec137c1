#include "kernel/expressions/decide/decision.h"

#include <set>

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/expressions/decide/linearisation.h"
#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/solve.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

struct ValueAtPoint {
  Matrix matrix;
  std::optional<Index> singular;  // the first inverse that does not exist
};

// Evaluates every node, and returns the value of `wanted`.
ValueAtPoint evaluate(const Expression& expression, Index wanted, const Tuple& constants,
                      const Tuple& point, const Matrix& identity) {
  Indices lastUse(expression.nodes.size(), -1);
  for (Index k = 0; k <= expression.root(); ++k) {
    const Expression::Node& node = expression.nodes[k];
    if (!node.isLeaf()) lastUse[node.first] = lastUse[node.second] = k;
  }
  lastUse[wanted] = -1;
  Tuple values(expression.nodes.size());
  for (Index k = 0; k <= expression.root(); ++k) {
    checkpoint();
    const Expression::Node& node = expression.nodes[k];
    if (node.isLeaf()) {
      values[k] = node.kind == Expression::Kind::kVariable
                      ? point[node.first]
                      : kronecker(constants[node.first], identity);
      continue;
    }
    std::optional<Matrix> value = applied(node.kind, values[node.first], values[node.second]);
    if (!value) return {{}, k};
    values[k] = std::move(*value);
    for (const Index operand : {node.first, node.second}) {
      if (lastUse[operand] == k) values[operand] = Matrix();
    }
  }
  return {std::move(values[wanted]), std::nullopt};
}

enum class Question { kIsDefined, kIsZero };

// Tries points of growing size. Where an operand or the result keeps coming out singular, its rank
// decides: either it is zero, or some larger point will show that it is not.
Decision search(const Expression& expression, Index root, Question question, Context& context) {
  // Points are so much cheaper than ranks that they get a head start.
  constexpr Index kAttemptsBeforeRanks = 8;
  std::set<Index> knownNonZero;
  Lineariser lineariser(expression, context);
  const auto isZero = [&](Index node) {
    if (!knownNonZero.insert(node).second) return false;
    const MatrixSpace space = lineariser.linearise({{node}});
    return nonCommutativeRank(space, context) < space.rows;
  };

  Index size = 1;
  Index mapsUsed = 0;
  for (Index attempt = 0;; ++attempt) {
    // Each size first gets small entries from the field itself, which users can evaluate quickly.
    const bool frugal = attempt % 2 == 0;
    if (frugal && attempt > 0) size = nextBlowUpSize(size);
    const std::uint64_t range = std::uint64_t{frugal ? 10U : 100U}
                                << std::min<Index>(attempt / 2, 40);
    FieldMapPtr map;
    std::optional<Tuple> constants;
    while (!constants) {
      map = workingMap(expression.field, mapsUsed++, frugal ? 0 : range);
      constants = map->applyToAll(expression.constants);
    }
    Tuple point;
    for (Index k = 0; k < expression.variables; ++k) {
      point.push_back(randomMatrix(map->target(), size, size, range, context.random));
    }
    const ValueAtPoint value =
        evaluate(expression, root, *constants, point, Matrix::identity(map->target(), size));
    if (!value.singular && (question == Question::kIsDefined || !value.matrix.isZero())) {
      return {Decision::Verdict::kNonZero, 0, map->pullBack(point)};
    }
    if (attempt < kAttemptsBeforeRanks) continue;
    // Everything before the first singular inverse is defined, as the point shows.
    if (!value.singular && isZero(root)) return {Decision::Verdict::kZero, 0, {}};
    if (value.singular && isZero(expression.nodes[*value.singular].first)) {
      return {Decision::Verdict::kUndefined, *value.singular, {}};
    }
  }
}

}  // namespace

Decision decide(const Expression& expression, Index node, Context& context) {
  return search(expression, node, Question::kIsZero, context);
}

std::optional<Index> findUndefined(const Expression& expression, Context& context) {
  const Decision decision = search(expression, expression.root(), Question::kIsDefined, context);
  if (decision.verdict != Decision::Verdict::kUndefined) return std::nullopt;
  return decision.culprit;
}

}  // namespace ncrank
