#include "kernel/freefield/linearisation.h"

#include <map>

#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

using Kind = Expression::Kind;

bool isConstant(const Expression& expression, Index node) {
  return expression.nodes[node].kind == Kind::kConstant;
}

// The rows that the subexpression adds.
Index countStates(const Expression& expression, Index index) {
  const Expression::Node& node = expression.nodes[index];
  if (node.kind == Kind::kConstant || node.kind == Kind::kVariable) return 0;
  if (node.kind == Kind::kInverse) return 1 + countStates(expression, node.first);
  const bool needsState = node.kind == Kind::kProduct && !isConstant(expression, node.first) &&
                          !isConstant(expression, node.second);
  return (needsState ? 1 : 0) + countStates(expression, node.first) +
         countStates(expression, node.second);
}

// `add` makes weight * f appear at (from, to) once the states that it creates are eliminated by
// Schur complements.
class ExpressionLineariser {
 public:
  ExpressionLineariser(const Expression& expression, Index states)
      : expression_(expression),
        builder_(expression.field, states, states, expression.variables),
        one_(Matrix::scalar(expression.field, 1)),
        minusOne_(-one_) {}

  MatrixSpace run(Index root) {
    add(root, 0, 0, one_);
    return builder_.finish();
  }

 private:
  void add(Index index, Index from, Index to, const Matrix& weight) {
    const Expression::Node& node = expression_.nodes[index];
    switch (node.kind) {
      case Kind::kConstant:
        builder_.constant().add(from, to, (weight * expression_.constants[node.first]).data());
        break;
      case Kind::kVariable:
        builder_.variable(node.first).add(from, to, weight.data());
        break;
      case Kind::kSum:
      case Kind::kDifference:
        add(node.first, from, to, weight);
        add(node.second, from, to, node.kind == Kind::kSum ? weight : -weight);
        break;
      case Kind::kProduct:
        addProduct(node, from, to, weight);
        break;
      case Kind::kInverse: {
        const Index state = ++lastState_;
        builder_.constant().add(from, state, weight.data());
        builder_.constant().add(state, to, one_.data());
        add(node.first, state, state, minusOne_);
      }
    }
  }

  void addProduct(const Expression::Node& node, Index from, Index to, const Matrix& weight) {
    for (const auto& [scalar, other] :
         {std::pair(node.first, node.second), std::pair(node.second, node.first)}) {
      if (isConstant(expression_, scalar)) {
        return add(other, from, to,
                   weight * expression_.constants[expression_.nodes[scalar].first]);
      }
    }
    const Index state = ++lastState_;
    builder_.constant().add(state, state, minusOne_.data());
    add(node.first, from, state, weight);
    add(node.second, state, to, one_);
  }

  const Expression& expression_;
  SpaceBuilder builder_;
  Matrix one_;
  Matrix minusOne_;
  Index lastState_ = 0;
};

}  // namespace

MatrixSpace linearise(const Expression& expression, Index node) {
  return ExpressionLineariser(expression, 1 + countStates(expression, node)).run(node);
}

MatrixSpace linearise(const PolynomialMatrix& matrix) {
  // A trie for each row, with the row as its root: (row of a prefix, next letter) -> new state.
  std::map<std::pair<Index, Index>, Index> trie;
  Indices lastRow;
  for (const WordTerm& term : matrix.terms) {
    checkpoint();
    requireMemory(64.0 * static_cast<double>(term.word.size()), "the linearisation");
    Index row = term.row;
    for (Index k = 0; k + 1 < std::ssize(term.word); ++k) {
      row = matrix.rows + trie.try_emplace({row, term.word[k]}, std::ssize(trie)).first->second;
    }
    lastRow.push_back(row);
  }

  const Index states = std::ssize(trie);
  SpaceBuilder builder(matrix.field, matrix.rows + states, matrix.cols + states, matrix.variables);
  const Matrix one = Matrix::scalar(matrix.field, 1);
  const Matrix minusOne = -one;
  for (const auto& [edge, state] : trie) {
    builder.variable(edge.second).add(edge.first, matrix.cols + state, one.data());
    builder.constant().add(matrix.rows + state, matrix.cols + state, minusOne.data());
  }
  for (size_t k = 0; k < matrix.terms.size(); ++k) {
    const WordTerm& term = matrix.terms[k];
    (term.word.empty() ? builder.constant() : builder.variable(term.word.back()))
        .add(lastRow[k], term.col, term.coefficient.data());
  }
  return builder.finish();
}

}  // namespace ncrank
