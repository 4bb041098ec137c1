// Non-commutative rational expressions.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "kernel/expressions/syntax/shape.h"
#include "kernel/rank/space/matrix_space.h"

namespace ncrank {

// Functions on expressions recurse, and so does Singular when it copies one.
constexpr Index kDeepestNesting = 4000;

// A matrix of expressions, as rows of nodes.
using NodeMatrix = std::vector<Indices>;

// Any number of expressions, which may share parts. Each is known by its node. Adding one throws
// an Error if it is nested too deep.
struct Expression {
  enum class Kind { kConstant, kVariable, kSum, kDifference, kProduct, kInverse };

  struct Node {
    bool isLeaf() const { return kind == Kind::kConstant || kind == Kind::kVariable; }

    Kind kind;
    Index first;   // an earlier node, or the index of a constant or a variable
    Index second;  // an inverse repeats its operand
    Index depth;
  };

  Expression(FieldPtr field, Index variables) : field(std::move(field)), variables(variables) {}

  Index addNode(Kind kind, Index first, Index second = 0);
  Index addConstant(Matrix scalar);
  // A sum or a product of at least one operand, as a balanced tree. Constants are folded.
  Index addAll(Kind kind, const Indices& operands);
  Index addNegative(Index node);
  // Folds the inverse of a constant that is not zero.
  Index addInverse(Index node);
  // By repeated squaring. The zeroth power is undefined if its base is.
  Index addPower(Index base, Index exponent);

  // Given the transpose of each letter. The variables then include all of those.
  Index addTranspose(Index node, const Indices& transposes);

  Index root() const { return std::ssize(nodes) - 1; }
  // Null unless the node is a constant.
  const Matrix* constantAt(Index node) const {
    return nodes[node].kind == Kind::kConstant ? &constants[nodes[node].first] : nullptr;
  }

  FieldPtr field;
  Index variables;
  std::vector<Node> nodes;  // operands before their operation
  Tuple constants;
  // How the user wrote an inverse, where that is known.
  std::map<Index, std::string> inverseTexts;
  // Nodes that were written as a base with an exponent, and as the transpose of another.
  std::map<Index, std::pair<Index, Index>> powers;
  std::map<Index, Index> transposeOf;
  // Of the first nodes; see `shapeOf`.
  std::vector<Shape> shapes;
  // Where one is known, a matrix that has the node as the Schur complement in its top left corner.
  std::map<Index, MatrixSpace> borderedForms;

 private:
  std::map<Index, Index> transposed_;
};

// An operation on square matrices; nothing for the inverse of a singular one.
std::optional<Matrix> applied(Expression::Kind operation, const Matrix& first,
                              const Matrix& second);

}  // namespace ncrank
