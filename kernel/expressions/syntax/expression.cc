#include "kernel/expressions/syntax/expression.h"

#include <algorithm>

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {

Index Expression::addNode(Kind kind, Index first, Index second) {
  requireMemory(128, "the expression");
  Node node{kind, first, kind == Kind::kInverse ? first : second, 0};
  if (!node.isLeaf()) node.depth = 1 + std::max(nodes[first].depth, nodes[node.second].depth);
  // One more, for the difference of two that are compared.
  if (node.depth > kDeepestNesting + 1) {
    throw Error("the expression is nested more than ", kDeepestNesting, " operations deep");
  }
  nodes.push_back(node);
  return root();
}

Index Expression::addConstant(Matrix scalar) {
  constants.push_back(std::move(scalar));
  return addNode(Kind::kConstant, std::ssize(constants) - 1);
}

Index Expression::addAll(Kind kind, const Indices& operands) {
  if (operands.size() == 1) return operands.front();
  checkpoint();
  const auto middle = operands.begin() + std::ssize(operands) / 2;
  const Index left = addAll(kind, {operands.begin(), middle});
  const Index right = addAll(kind, {middle, operands.end()});
  const Matrix* first = constantAt(left);
  const Matrix* second = constantAt(right);
  if (first == nullptr || second == nullptr) return addNode(kind, left, right);
  return addConstant(kind == Kind::kSum ? *first + *second : *first * *second);
}

Index Expression::addNegative(Index node) {
  return addAll(Kind::kProduct, {addConstant(Matrix::scalar(field, -1)), node});
}

Index Expression::addInverse(Index node) {
  if (constantAt(node) == nullptr || constantAt(node)->isZero())
    return addNode(Kind::kInverse, node);
  return addConstant(reciprocal(*constantAt(node)));
}

Index Expression::addPower(Index base, Index exponent) {
  if (exponent < 0) return addPower(addInverse(base), -exponent);
  if (exponent == 0) {
    const Index nothing = addAll(Kind::kProduct, {addConstant(Matrix(field, 1, 1)), base});
    return addAll(Kind::kSum, {addConstant(Matrix::scalar(field, 1)), nothing});
  }
  if (exponent == 1) return base;
  const Index half = addPower(base, exponent / 2);
  const Index square = addAll(Kind::kProduct, {half, half});
  return exponent % 2 == 0 ? square : addAll(Kind::kProduct, {square, base});
}

Index Expression::addTranspose(Index node, const Indices& transposes) {
  if (const auto known = transposed_.find(node); known != transposed_.end()) return known->second;
  checkpoint();
  const Node own = nodes[node];
  if (own.kind == Kind::kConstant) return node;
  variables = std::ssize(transposes);
  if (own.kind == Kind::kVariable)
    return transposed_[node] = addNode(own.kind, transposes[own.first]);
  const Index first = addTranspose(own.first, transposes);
  const Index second = addTranspose(own.second, transposes);
  return transposed_[node] = own.kind == Kind::kProduct ? addNode(own.kind, second, first)
                                                        : addNode(own.kind, first, second);
}

std::optional<Matrix> applied(Expression::Kind operation, const Matrix& first,
                              const Matrix& second) {
  if (operation == Expression::Kind::kSum) return first + second;
  if (operation == Expression::Kind::kDifference) return first - second;
  if (operation == Expression::Kind::kProduct) return first * second;
  return inverse(first);
}

}  // namespace ncrank
