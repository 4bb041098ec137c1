#include "kernel/expressions/decide/shaped_rank.h"

#include "kernel/quivers/stability/maximiser.h"
#include "kernel/support/control.h"
#include "kernel/support/disjoint_sets.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

// A linear matrix whose rows and columns each have a size. As in the Lineariser, each product and
// inverse adds a state, but nothing is minimised, since that would mix the sizes.
class ShapedPencil {
 public:
  ShapedPencil(const ShapedMatrix& matrix, const Expression& expression, const Notation& notation)
      : expression_(expression),
        one_(Matrix::scalar(expression.field, 1)),
        sizes_(std::ssize(notation.sizes)),
        dims_(2 * sizes_),
        states_(sizes_) {
    std::vector<Line> cols;
    cols.reserve(matrix.colSizes.size());
    for (const Index size : matrix.colSizes) cols.push_back(newCol(size));
    for (size_t i = 0; i < matrix.entries.size(); ++i) {
      const Line row = newRow(matrix.rowSizes[i]);
      for (size_t j = 0; j < cols.size(); ++j) add(matrix.entries[i][j], row, cols[j], one_);
    }
  }

  // The columns and the rows of each size are the vertices of a quiver, and a subrepresentation is
  // a shrunk subspace at all sizes at once.
  Indices rankBound(const Indices& sizes, Context& context) const {
    std::vector<Arrow> arrows;
    for (const auto& [key, entries] : blocks_) {
      const auto& [letter, head, tail] = key;
      GeneratorBuilder map(expression_.field, dims_[head], dims_[tail]);
      for (const Entry& entry : entries) map.add(entry.row, entry.col, entry.value.data());
      arrows.push_back({tail, head, {dims_[head], dims_[tail], map.finish()}});
    }
    Indices weight = sizes;
    for (const Index size : sizes) weight.push_back(-size);
    // The pencil repeats its parts, so it has far too many endomorphisms to be split.
    const Indices shrunk = dimensionsOf(smallestMaximiser(
        {expression_.field, dims_, std::move(arrows)}, weightOf(weight), context, noParts));
    Indices bound(sizes_);
    for (Index s = 0; s < sizes_; ++s)
      bound[s] = dims_[s] - shrunk[s] + shrunk[sizes_ + s] - states_[s];
    return bound;
  }

 private:
  using Kind = Expression::Kind;
  static constexpr Index kConstantTerm = -1;
  struct Line {
    Index vertex;
    Index place;
  };
  struct Entry {
    Index row;
    Index col;
    Matrix value;
  };

  Line newCol(Index size) { return {size, dims_[size]++}; }
  Line newRow(Index size) { return {sizes_ + size, dims_[sizes_ + size]++}; }

  void put(Index letter, const Line& row, const Line& col, Matrix value) {
    requireMemory(256, "the expression");
    if (!value.isZero())
      blocks_[{letter, row.vertex, col.vertex}].push_back({row.place, col.place, std::move(value)});
  }

  // Makes weight * node appear at that place once the states are eliminated.
  void add(Index index, const Line& row, const Line& col, const Matrix& weight) {
    checkpoint();
    const Expression::Node& node = expression_.nodes[index];
    if (const Matrix* constant = expression_.constantAt(index))
      return put(kConstantTerm, row, col, weight * *constant);
    if (node.isLeaf()) return put(node.first, row, col, weight);
    if (expression_.shapes[index] == Shape::zero()) return;
    if (node.kind == Kind::kSum || node.kind == Kind::kDifference) {
      add(node.first, row, col, weight);
      return add(node.second, row, col, node.kind == Kind::kSum ? weight : -weight);
    }
    if (node.kind == Kind::kProduct) {
      if (const Matrix* scalar = expression_.constantAt(node.first))
        return add(node.second, row, col, weight * *scalar);
      if (const Matrix* scalar = expression_.constantAt(node.second))
        return add(node.first, row, col, weight * *scalar);
    }
    addState(node, row, col, weight);
  }

  [[gnu::noinline]] void addState(const Expression::Node& node, const Line& row, const Line& col,
                                  const Matrix& weight) {
    const Shape& first = expression_.shapes[node.first];
    const Index size = first.isConstant() ? row.vertex - sizes_ : first.cols;
    ++states_[size];
    const Line stateRow = newRow(size);
    const Line stateCol = newCol(size);
    if (node.kind == Kind::kInverse) {
      put(kConstantTerm, row, stateCol, weight);
      put(kConstantTerm, stateRow, col, one_);
      return add(node.first, stateRow, stateCol, -one_);
    }
    put(kConstantTerm, stateRow, stateCol, -one_);
    add(node.first, row, stateCol, weight);
    add(node.second, stateRow, col, one_);
  }

  const Expression& expression_;
  Matrix one_;
  Index sizes_;
  Indices dims_;  // the columns of each size, and then the rows
  Indices states_;
  std::map<std::tuple<Index, Index, Index>, std::vector<Entry>>
      blocks_;  // by letter, head and tail
};

}  // namespace

ShapedMatrix withBlockSizes(NodeMatrix entries, Expression& expression, Notation& notation) {
  const Index rows = std::ssize(entries);
  const Index cols = std::ssize(entries.front());
  DisjointSets lines(rows + cols);
  const auto forEachEntry = [&](const auto& visit) {
    for (Index i = 0; i < rows; ++i) {
      for (Index j = 0; j < cols; ++j) visit(i, j, shapeOf(expression, entries[i][j], notation));
    }
  };
  forEachEntry([&](Index i, Index j, const Shape& shape) {
    if (shape == Shape::number()) lines.join(i, rows + j);
  });
  std::map<Index, Index> sizeOf;
  forEachEntry([&](Index i, Index j, const Shape& shape) {
    if (shape.isConstant()) return;
    const Shape needed{sizeOf.try_emplace(lines.rootOf(i), shape.rows).first->second,
                       sizeOf.try_emplace(lines.rootOf(rows + j), shape.cols).first->second};
    if (needed == shape) return;
    throw Error("the shapes do not fit: entry [", i + 1, ",", j + 1, "] is ",
                notation.textOf(shape), ", but the other entries need ", notation.textOf(needed));
  });
  ShapedMatrix matrix{std::move(entries), {}, {}};
  for (Index k = 0; k < rows + cols; ++k) {
    const auto [size, isNew] = sizeOf.try_emplace(lines.rootOf(k), std::ssize(notation.sizes));
    if (isNew)
      notation.sizes.push_back(k < rows ? text("size(row ", k + 1, ")")
                                        : text("size(column ", k - rows + 1, ")"));
    (k < rows ? matrix.rowSizes : matrix.colSizes).push_back(size->second);
  }
  return matrix;
}

Indices rankBound(const ShapedMatrix& matrix, const Indices& sizes, Expression& expression,
                  const Notation& notation, Context& context) {
  const ProvedSoFar proved([] { return "nothing"; });
  if (sizes.size() == 1 && notation.fixedSize(0) == 0)
    return {rankOfEntries(expression, matrix.entries, context)};
  shapeOf(expression, expression.root(), notation);
  return ShapedPencil(matrix, expression, notation).rankBound(sizes, context);
}

}  // namespace ncrank
