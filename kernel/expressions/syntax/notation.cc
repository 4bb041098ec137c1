#include "kernel/expressions/syntax/notation.h"

#include <set>

namespace ncrank {
namespace {

class Printer {
 public:
  Printer(const Expression& expression, const Notation& notation, size_t limit)
      : expression_(expression), notation_(notation), limit_(limit) {}

  std::string run(Index node) {
    print(node);
    return std::move(out_);
  }

 private:
  using Kind = Expression::Kind;

  // A sign may follow `*` or `-`, so only sums need brackets.
  void printFactor(Index node) {
    const Kind kind = expression_.nodes[node].kind;
    const Matrix* constant = expression_.constantAt(node);
    const bool sum = kind == Kind::kSum || kind == Kind::kDifference ||
                     (constant != nullptr && isSum(notation_.spell(*constant)));
    if (sum) out_ += '(';
    print(node);
    if (sum) out_ += ')';
  }

  void print(Index index) {
    if (out_.size() > limit_) return;
    const Expression::Node& node = expression_.nodes[index];
    const size_t start = out_.size();
    switch (node.kind) {
      case Kind::kVariable:
        out_ += notation_.letters[node.first];
        break;
      case Kind::kConstant:
        out_ += notation_.spell(expression_.constants[node.first]);
        break;
      case Kind::kInverse:
        out_ += "inv(";
        print(node.first);
        out_ += ')';
        break;
      case Kind::kSum: {
        print(node.first);
        const size_t plus = out_.size();
        out_ += '+';
        print(node.second);
        if (out_[plus + 1] == '-') out_.erase(plus, 1);
        break;
      }
      case Kind::kDifference:
        print(node.first);
        out_ += '-';
        printFactor(node.second);
        break;
      case Kind::kProduct:
        printFactor(node.first);
        if (out_.size() == start + 2 && out_.ends_with("-1")) {
          out_.pop_back();
        } else {
          out_ += '*';
        }
        printFactor(node.second);
    }
  }

  const Expression& expression_;
  const Notation& notation_;
  size_t limit_;
  std::string out_;
};

}  // namespace

std::string textOf(const Expression& expression, Index node, const Notation& notation,
                   size_t limit) {
  return Printer(expression, notation, limit).run(node);
}

std::string describeInverse(const Expression& expression, Index node, const Notation& notation) {
  constexpr size_t kEnough = 400;
  const auto written = expression.inverseTexts.find(node);
  if (written != expression.inverseTexts.end()) return written->second;
  return abridged(textOf(expression, node, notation, kEnough));
}

void Notation::allowTransposes() {
  const Index count = std::ssize(letters);
  const std::set<std::string> own(letters.begin(), letters.end());
  for (Index k = 0; k < count; ++k) {
    // Singular allows a prime in a name.
    const std::string primed = letters[k] + "'";
    letters.push_back(own.contains(primed) || parameters.contains(primed) ? "(" + letters[k] + ")'"
                                                                          : primed);
  }
  for (Index k = 0; k < 2 * count; ++k) transposes.push_back((k + count) % (2 * count));
}

std::string Notation::textOf(const Shape& shape) const {
  return shape.isConstant() ? "a multiple of the identity"
                            : sizes[shape.rows] + " x " + sizes[shape.cols];
}

Index Notation::fixedSize(Index size) const {
  return std::strtol(sizes[size].c_str(), nullptr, 10);
}

Shape shapeOf(Expression::Kind operation, const Shape& first, const Shape& second,
              const Notation& notation) {
  if (operation == Expression::Kind::kInverse) {
    if (first.isSquare()) return first.isConstant() ? Shape::number() : first;
    throw Error("inverting ", notation.textOf(first), " forces the sizes ",
                notation.sizes[first.rows], " and ", notation.sizes[first.cols],
                " to be equal; give them one name if that is meant");
  }
  const bool isProduct = operation == Expression::Kind::kProduct;
  if (const auto shape = isProduct ? shapeOfProduct(first, second) : shapeOfSum(first, second))
    return *shape;
  throw Error("the shapes do not fit: ", notation.textOf(first), isProduct ? " times " : " plus ",
              notation.textOf(second));
}

Shape shapeOf(Expression& expression, Index node, const Notation& notation) {
  constexpr size_t kEnough = 400;
  std::vector<Shape>& shapes = expression.shapes;
  for (Index k = std::ssize(shapes); k <= node; ++k) {
    const Expression::Node& next = expression.nodes[k];
    if (const Matrix* constant = expression.constantAt(k)) {
      shapes.push_back(constant->isZero() ? Shape::zero() : Shape::number());
    } else if (next.isLeaf()) {
      const std::optional<Shape>& shape = notation.shapes[next.first];
      if (!shape)
        throw Error("the letter ", notation.letters[next.first],
                    " has no shape; add it to the option \"shapes\"");
      shapes.push_back(*shape);
    } else {
      try {
        shapes.push_back(shapeOf(next.kind, shapes[next.first], shapes[next.second], notation));
      } catch (const Error& error) {
        throw Error(error.what(), ", in ", abridged(textOf(expression, k, notation, kEnough)));
      }
    }
  }
  return shapes[node];
}

}  // namespace ncrank
