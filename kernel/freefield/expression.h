// Non-commutative rational expressions.
#pragma once

#include <string>
#include <vector>

#include "kernel/linalg/matrix.h"

namespace ncrank {

// Functions on expressions recurse, and so does Singular when it copies one.
constexpr Index kDeepestNesting = 4000;

struct Expression {
  enum class Kind { kConstant, kVariable, kSum, kDifference, kProduct, kInverse };

  struct Node {
    Kind kind;
    Index first = 0;  // an earlier node, or the index of a constant or a variable
    Index second = 0;
  };

  Index addNode(Kind kind, Index first, Index second = 0) {
    nodes.push_back({kind, first, second});
    return root();
  }
  Index addConstant(Matrix scalar) {
    constants.push_back(std::move(scalar));
    return addNode(Kind::kConstant, std::ssize(constants) - 1);
  }
  Index root() const { return std::ssize(nodes) - 1; }

  FieldPtr field;
  Index variables = 0;
  // A tree, with operands before their operation.
  std::vector<Node> nodes;
  Tuple constants;
};

}  // namespace ncrank
