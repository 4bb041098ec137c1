// The names in expressions, and the way from an expression to text.
#pragma once

#include <functional>

#include "kernel/expressions/syntax/expression.h"

namespace ncrank {

// Operations throw an Error rather than make a longer text.
constexpr size_t kLongestForm = size_t{1} << 22;

struct Notation {
  // Appends a letter for the transpose of each.
  void allowTransposes();
  Index ownLetters() const { return std::ssize(letters) / (transposes.empty() ? 1 : 2); }
  bool hasShapes() const { return !sizes.empty(); }
  // Such as "n x m".
  std::string textOf(const Shape& shape) const;
  // Its value if it is a numeral, and otherwise 0.
  Index fixedSize(Index size) const;

  std::vector<std::string> letters;
  std::map<std::string, Matrix> parameters;
  // A scalar, in the syntax that the parser reads.
  std::function<std::string(const Matrix&)> spell;
  Indices transposes = {};              // of each letter; none if they are not allowed
  std::vector<std::string> sizes = {};  // none if letters have no shapes
  std::vector<std::optional<Shape>> shapes = {};
};

// Text that parses back to the same element, with no bracket that it does not need. It stops soon
// after `limit` characters, and is then of use for a message only.
std::string textOf(const Expression& expression, Index node, const Notation& notation,
                   size_t limit);

// For a notation with shapes. Throws an Error that shows a node up to this one that has none.
Shape shapeOf(Expression& expression, Index node, const Notation& notation);
// The same for one operation, with the reason alone. An inverse repeats its operand.
Shape shapeOf(Expression::Kind operation, const Shape& first, const Shape& second,
              const Notation& notation);

// For a message: as the user wrote it, if that is known.
std::string describeInverse(const Expression& expression, Index node, const Notation& notation);

}  // namespace ncrank
