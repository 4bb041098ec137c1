#include "kernel/arithmetic/sparse/block_matrix.h"

#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {

BlockMatrix::BlockMatrix(FieldPtr field, Index blockSize, Index rowCount, Index cols)
    : field(std::move(field)), blockSize(blockSize), cols(cols) {
  requireMemory(sizeof(BlockLine) * static_cast<double>(rowCount), "a sparse matrix");
  rows.resize(rowCount);
}

void BlockMatrix::add(Index row, Index col, const Matrix& block, const Element* factor) {
  if (block.isZero()) return;
  checkpoint();
  requireMemory(128, "a sparse matrix");
  const auto sum = rows[row].try_emplace(col, field, blockSize, blockSize).first;
  field->addScaled(sum->second.data(), block.data(), factor, block.count());
  if (sum->second.isZero()) rows[row].erase(sum);
}

Index BlockMatrix::blockCount() const {
  Index count = 0;
  for (const BlockLine& row : rows) count += std::ssize(row);
  return count;
}

Pattern BlockMatrix::pattern() const {
  std::vector<std::pair<int, int>> places;
  for (Index row = 0; row < rowCount(); ++row) {
    for (const auto& entry : rows[row]) places.emplace_back(row, entry.first);
  }
  return {rowCount(), cols, places};
}

Matrix BlockMatrix::dense() const {
  // With room for its elimination.
  requireMemory(4 * static_cast<double>(rowCount() * blockSize) *
                    static_cast<double>(cols * blockSize * field->width()),
                "the dense part of a sparse elimination");
  Matrix result(field, rowCount() * blockSize, cols * blockSize);
  for (Index row = 0; row < rowCount(); ++row) {
    for (const auto& [col, block] : rows[row])
      result.setBlock(row * blockSize, col * blockSize, block);
  }
  return result;
}

BlockMatrix BlockMatrix::flattened() const {
  BlockMatrix result(field, 1, rowCount() * blockSize, cols * blockSize);
  const Matrix one = Matrix::scalar(field, 1);
  for (Index row = 0; row < rowCount(); ++row) {
    for (const auto& entry : rows[row]) {
      entry.second.forEachNonZero([&](Index a, Index b, const Element* value) {
        result.add(row * blockSize + a, entry.first * blockSize + b, one, value);
      });
    }
  }
  return result;
}

}  // namespace ncrank
