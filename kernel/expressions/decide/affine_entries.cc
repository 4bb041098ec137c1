#include "kernel/expressions/decide/affine_entries.h"

#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/solve.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

using Kind = Expression::Kind;

// An entry of a matrix under elimination, with its value at one point.
struct Cell {
  Index node;
  Matrix value;
};
using Cells = std::vector<std::map<Index, Cell>>;

// The bordered matrix at a random point of the next image. Later points have larger matrices.
Cells cellsOf(const NodeMatrix& nodes, const MatrixSpace& space, FiniteImages& images,
              Context& context) {
  const Index size = 1 + images.used() / 2;
  const MatrixSpace image = images.nextOf(space);
  const Tuple point = randomWitness(image, size, Field::kInfinite, context.random).matrices;
  Cells cells(space.rows);
  for (Index g = 0; g < image.generatorCount(); ++g) {
    // By the space's own pattern, since an entry may vanish in the image.
    space.generators[g].forEachEntry([&](Index i, Index j, const Element*) {
      cells[i].try_emplace(j, Cell{nodes[i][j], Matrix(image.field, size, size)});
    });
    image.generators[g].forEachEntry([&](Index i, Index j, const Element* value) {
      image.field->addScaled(cells[i].at(j).value.data(), point[g].data(), value, size * size);
    });
  }
  return cells;
}

// Outside row and column 0, one that causes little fill-in. An invertible value proves it not zero.
std::optional<std::pair<Index, Index>> pivotAmong(const Cells& cells) {
  Indices heights(cells.size());
  for (const auto& row : cells) {
    for (const auto& [col, cell] : row) ++heights[col];
  }
  std::optional<std::pair<Index, Index>> best;
  Index least = 0;
  for (Index row = 1; row < std::ssize(cells); ++row) {
    for (const auto& [col, cell] : cells[row]) {
      const Index fill = (std::ssize(cells[row]) - 1) * (heights[col] - 1);
      if (col == 0 || (best && fill >= least) || rankOf(cell.value) < cell.value.rows()) continue;
      best = {row, col};
      least = fill;
    }
  }
  return best;
}

// The node of the Schur complement in the top left corner; nothing if the point is unlucky.
std::optional<Index> schurComplementOf(Expression& expression, Cells cells) {
  for (size_t left = cells.size() - 1; left > 0; --left) {
    const auto pivot = pivotAmong(cells);
    if (!pivot) return std::nullopt;
    std::map<Index, Cell> pivotRow = std::exchange(cells[pivot->first], {});
    const Cell corner = std::move(pivotRow.extract(pivot->second).mapped());
    const Cell inverted{expression.addNegative(expression.addInverse(corner.node)),
                        -inverse(corner.value).value()};
    const auto product = [&](const Cell& first, const Cell& second) {
      return Cell{expression.addAll(Kind::kProduct, {first.node, second.node}),
                  first.value * second.value};
    };
    for (auto& row : cells) {
      if (!row.contains(pivot->second)) continue;
      const Cell factor = product(row.extract(pivot->second).mapped(), inverted);
      for (const auto& [col, cell] : pivotRow) {
        const Cell term = product(factor, cell);
        const auto [sum, isNew] = row.try_emplace(col, term);
        if (!isNew)
          sum->second = {expression.addAll(Kind::kSum, {sum->second.node, term.node}),
                         sum->second.value + term.value};
      }
    }
  }
  return cells[0].empty() ? expression.addConstant(Matrix(expression.field, 1, 1))
                          : cells[0].at(0).node;
}

}  // namespace

NodeMatrix addEntries(Expression& expression, const MatrixSpace& space, const Indices& letters) {
  requireMemory(8 * static_cast<double>(space.rows) * static_cast<double>(space.cols),
                "the entries");
  const Index zero = expression.addConstant(Matrix(space.field, 1, 1));
  NodeMatrix entries(space.rows, Indices(space.cols, zero));
  for (Index g = space.generatorCount(); g-- > 0;) {
    space.generators[g].forEachEntry([&](Index i, Index j, const Element* value) {
      Matrix scalar(space.field, 1, 1);
      scalar.set(0, 0, value);
      Index term = expression.addConstant(std::move(scalar));
      if (g < space.variableCount())
        term = expression.addAll(Kind::kProduct,
                                 {term, expression.addNode(Kind::kVariable, letters[g])});
      entries[i][j] =
          entries[i][j] == zero ? term : expression.addAll(Kind::kSum, {entries[i][j], term});
    });
  }
  return entries;
}

std::optional<Matrix> affineCoefficients(const Expression& expression, Index index) {
  const Expression::Node& node = expression.nodes[index];
  const Index last = expression.variables;
  if (node.kind == Kind::kConstant)
    return expression.constants[node.first].spreadCols({last}, last + 1);
  if (node.kind == Kind::kVariable)
    return Matrix::scalar(expression.field, 1).spreadCols({node.first}, last + 1);
  if (node.kind == Kind::kInverse) return std::nullopt;
  if (node.kind == Kind::kProduct) {
    // Products of constants have been folded.
    const Matrix* left = expression.constantAt(node.first);
    const Matrix* scalar = left != nullptr ? left : expression.constantAt(node.second);
    if (scalar == nullptr) return std::nullopt;
    const auto form = affineCoefficients(expression, left != nullptr ? node.second : node.first);
    return form ? std::optional(*scalar * *form) : std::nullopt;
  }
  const auto first = affineCoefficients(expression, node.first);
  const auto second = first ? affineCoefficients(expression, node.second) : std::nullopt;
  if (!second) return std::nullopt;
  return node.kind == Kind::kSum ? *first + *second : *first - *second;
}

Index addRealisation(Expression& expression, const Realisation& realisation, Context& context) {
  if (nonCommutativeRank(realisation.pencil, context) < realisation.size()) {
    throw Error("in list(u, A, v) the matrix A is not full, so it has no inverse");
  }
  const MatrixSpace space = bordered(realisation);
  const NodeMatrix nodes = addEntries(expression, space, indexRange(0, space.variableCount()));
  // Elements of the field, so that a random pivot is seldom singular by chance.
  constexpr std::uint64_t kRoom = 4096;
  for (FiniteImages images(space.field, FiniteImages::Maps::kUsual, kRoom);;) {
    const std::optional<Index> node =
        schurComplementOf(expression, cellsOf(nodes, space, images, context));
    if (!node) continue;
    expression.borderedForms.emplace(*node, space);
    return *node;
  }
}

}  // namespace ncrank
