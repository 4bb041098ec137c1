#include "kernel/arithmetic/sparse/sparse_factorisation.h"

#include <algorithm>

#include "kernel/support/control.h"

namespace ncrank {

SparseFactorisation::SparseFactorisation(BlockMatrix matrix, const BlockOrder& order)
    : size_(matrix.blockSize),
      stepOfRow_(matrix.rowCount()),
      above_(matrix.cols),
      steps_(std::move(matrix), order.blockOfCol),
      rest_(steps_.rest.dense()) {
  std::ranges::fill(stepOfRow_, std::ssize(steps_.pivots) + std::ssize(steps_.restRows));
  Index step = 0;
  for (const SparseElimination::Pivot& pivot : steps_.pivots) {
    for (const auto& [col, block] : pivot.beside) above_[col].emplace_back(step, &block);
    stepOfRow_[pivot.row] = step++;
  }
  for (const Index row : steps_.restRows) stepOfRow_[row] = step++;
}

void SparseFactorisation::addProduct(BlockLine& sum, Index place, const Matrix& left,
                                     const Matrix& right) {
  ++work_;
  sum.try_emplace(place, left.field(), size_, right.cols()).first->second.addProduct(left, right);
}

BlockLine SparseFactorisation::substituteBack(BlockLine known, BlockLine pending) {
  const auto moveAcross = [&](Index col, const Matrix& value) {
    if (above_[col].empty()) return;
    const Matrix negated = -value;
    for (const auto& [step, block] : above_[col]) addProduct(pending, step, *block, negated);
  };
  for (const auto& [col, value] : known) moveAcross(col, value);
  while (!pending.empty()) {
    const auto last = pending.extract(std::prev(pending.end()));
    if (last.mapped().isZero()) continue;
    const SparseElimination::Pivot& pivot = steps_.pivots[last.key()];
    addProduct(known, pivot.col, pivot.inverse, last.mapped());
    moveAcross(pivot.col, known.at(pivot.col));
  }
  return known;
}

BlockLine SparseFactorisation::onRestColumns(const Matrix& columns) const {
  BlockLine line;
  for (Index k = 0; k < std::ssize(steps_.restCols); ++k) {
    Matrix block = columns.rowRange(k * size_, (k + 1) * size_);
    if (!block.isZero()) line.emplace(steps_.restCols[k], std::move(block));
  }
  return line;
}

void SparseFactorisation::forKernel(const std::function<bool(const BlockLine&)>& visit) {
  const Matrix kernel = rest_.echelon().kernel();
  for (Index k = 0; k < kernel.rows(); k += size_) {
    const Matrix some = kernel.rowRange(k, std::min(kernel.rows(), k + size_));
    if (!visit(substituteBack(onRestColumns(some.transposed()), {}))) return;
  }
  std::vector<bool> isZero(above_.size(), true);
  for (const SparseElimination::Pivot& pivot : steps_.pivots) isZero[pivot.col] = false;
  for (const Index col : steps_.restCols) isZero[col] = false;
  const Matrix identity = Matrix::identity(kernel.field(), size_);
  for (Index col = 0; col < std::ssize(above_); ++col) {
    checkpoint();
    if (isZero[col] && !visit(substituteBack({{col, identity}}, {}))) return;
  }
}

std::optional<BlockLine> SparseFactorisation::solve(BlockLine rightSides) {
  const Index pivots = std::ssize(steps_.pivots);
  const Index restRows = std::ssize(steps_.restRows);
  // Each zero row keeps a key of its own, beyond all steps.
  const auto keyOf = [&](Index row) {
    return stepOfRow_[row] + (stepOfRow_[row] == pivots + restRows ? row : 0);
  };
  BlockLine pending;
  for (auto& [row, block] : rightSides) pending.emplace(keyOf(row), std::move(block));
  auto next = pending.begin();
  for (; next != pending.end() && next->first < pivots; ++next) {
    if (next->second.isZero()) continue;
    for (const auto& [row, factor] : steps_.pivots[next->first].below) {
      addProduct(pending, keyOf(row), factor, next->second);
    }
  }
  std::optional<Matrix> onRest;
  for (; next != pending.end(); next = pending.erase(next)) {
    const Matrix& block = next->second;
    if (block.isZero()) continue;
    if (next->first >= pivots + restRows) return std::nullopt;
    if (!onRest) onRest.emplace(block.field(), restRows * size_, block.cols());
    onRest->setBlock((next->first - pivots) * size_, 0, block);
  }
  if (!onRest) return substituteBack({}, std::move(pending));
  constexpr double kDenseProductsPerBlock = 200;
  work_ += static_cast<double>(restRows * steps_.rest.cols) / kDenseProductsPerBlock;
  const std::optional<Matrix> solutions = rest_.solve(std::move(*onRest));
  if (!solutions) return std::nullopt;
  return substituteBack(onRestColumns(*solutions), std::move(pending));
}

}  // namespace ncrank
