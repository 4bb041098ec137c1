#include "kernel/expressions/decide/shaped_point.h"

#include "kernel/support/control.h"

namespace ncrank {

ShapedPoint::ShapedPoint(Expression& expression, const Notation& notation, Indices sizes,
                         FieldMapPtr map, const MatrixSource& source)
    : expression_(&expression),
      notation_(&notation),
      sizes_(std::move(sizes)),
      map_(std::move(map)) {
  for (Index k = 0; k < notation.ownLetters(); ++k) {
    const std::optional<Shape>& shape = notation.shapes[k];
    Matrix letter =
        shape ? source(sizes_[shape->rows], sizes_[shape->cols]) : Matrix(expression.field, 1, 1);
    // Unlike X + X', this reaches every symmetric matrix in characteristic 2.
    for (Index i = 0; notation.transposes[k] == k && i < letter.rows(); ++i) {
      for (Index j = 0; j < i; ++j) letter.set(i, j, letter.at(j, i));
    }
    drawn_.push_back(std::move(letter));
  }
}

std::optional<Matrix> ShapedPoint::evaluate(Index node) const {
  const Expression::Node& own = expression_->nodes[node];
  if (const Matrix* constant = expression_->constantAt(node)) return map_->apply(*constant);
  if (own.isLeaf()) {
    const Index count = std::ssize(drawn_);
    const Matrix letter =
        own.first < count ? drawn_[own.first] : drawn_[own.first - count].transposed();
    return letter.field() == map_->target() ? letter : map_->apply(letter);
  }
  std::optional<Matrix> first = values_[own.first];
  std::optional<Matrix> second = values_[own.second];
  if (!first || !second) return std::nullopt;
  const bool isFirstConstant = expression_->shapes[own.first].isConstant();
  if (isFirstConstant != expression_->shapes[own.second].isConstant()) {
    Matrix& constant = isFirstConstant ? *first : *second;
    Matrix& other = isFirstConstant ? *second : *first;
    if (own.kind == Expression::Kind::kProduct) {
      other.scale(constant);
      return std::move(other);
    }
    constant = constant.isZero()
                   ? Matrix(other.field(), other.rows(), other.cols())
                   : kronecker(constant, Matrix::identity(other.field(), other.rows()));
  }
  return applied(own.kind, *first, *second);
}

const Matrix* ShapedPoint::valueOf(Index node) {
  shapeOf(*expression_, node, *notation_);
  while (std::ssize(values_) <= node) {
    checkpoint();
    values_.push_back(evaluate(std::ssize(values_)));
  }
  const std::optional<Matrix>& value = values_[node];
  return value ? &*value : nullptr;
}

std::optional<Index> ShapedPoint::nodeWithoutValue(Index last) {
  for (Index node = 0; node <= last; ++node) {
    if (valueOf(node) == nullptr) return node;
  }
  return std::nullopt;
}

}  // namespace ncrank
