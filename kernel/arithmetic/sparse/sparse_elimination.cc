#include "kernel/arithmetic/sparse/sparse_elimination.h"

#include <algorithm>
#include <array>
#include <climits>
#include <queue>

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

std::optional<Matrix> inverseOfBlock(const Matrix& block) {
  return block.rows() > 1 ? inverse(block) : reciprocal(block);
}

class Eliminator {
 public:
  Eliminator(BlockMatrix& matrix, const Indices& priorities)
      : matrix_(matrix), priorities_(priorities), rowsIn_(matrix.cols), counts_(matrix.cols) {
    for (Index row = 0; row < matrix.rowCount(); ++row) {
      rowsLeft_ += matrix.rows[row].empty() ? 0 : 1;
      for (const auto& entry : matrix.rows[row]) rowsIn_[entry.first].push_back(row);
    }
    for (Index col = 0; col < matrix.cols; ++col) {
      counts_[col] = std::ssize(rowsIn_[col]);
      colsLeft_ += counts_[col] > 0 ? 1 : 0;
      enqueue(col);
    }
  }

  void run(std::vector<SparseElimination::Pivot>& pivots) {
    while (!queue_.empty()) {
      const Index count = queue_.top()[1];
      const Index col = queue_.top()[2];
      queue_.pop();
      if (count != counts_[col]) continue;
      for (const Index row : rowsByLength(col)) {
        if (isDenseCheaper(count - 1, std::ssize(matrix_.rows[row]))) return;
        if (std::optional<Matrix> inverse = inverseOfBlock(matrix_.rows[row].at(col))) {
          pivots.push_back(eliminate(row, col, std::move(*inverse)));
          break;
        }
      }
    }
  }

 private:
  void enqueue(Index col) {
    if (counts_[col] > 0) queue_.push({priorities_[col], counts_[col], col});
  }

  // Drops the rows that have lost their entry, and those listed twice.
  const Indices& rowsByLength(Index col) {
    Indices& rows = rowsIn_[col];
    std::erase_if(rows, [&](Index row) { return !matrix_.rows[row].contains(col); });
    std::ranges::sort(rows, {},
                      [&](Index row) { return std::pair(matrix_.rows[row].size(), row); });
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
  }

  // In the multiplications of a large dense elimination.
  bool isDenseCheaper(Index rows, Index cols) const {
    constexpr double kOverheadOfABlock = 1000;
    constexpr double kSlownessOfSmallProducts = 4;
    const auto cube =
        static_cast<double>(matrix_.blockSize * matrix_.blockSize * matrix_.blockSize);
    return static_cast<double>(rows * cols) *
               (kOverheadOfABlock + kSlownessOfSmallProducts * cube) >
           static_cast<double>(rowsLeft_ * colsLeft_) * cube;
  }

  SparseElimination::Pivot eliminate(Index row, Index col, Matrix inverse) {
    SparseElimination::Pivot pivot{row, col, std::move(inverse), {}, {}};
    pivot.beside.swap(matrix_.rows[row]);
    pivot.beside.erase(col);
    for (const Index other : std::exchange(rowsIn_[col], {})) {
      if (other == row) continue;
      checkpoint();
      BlockLine& target = matrix_.rows[other];
      Matrix factor = -(target.extract(col).mapped() * pivot.inverse);
      for (const auto& [place, block] : pivot.beside) {
        const auto [sum, isNew] =
            target.try_emplace(place, matrix_.field, matrix_.blockSize, matrix_.blockSize);
        if (isNew) {
          requireMemory(160, "a sparse elimination");
          rowsIn_[place].push_back(other);
          ++counts_[place];
        }
        sum->second.addProduct(factor, block);
        if (!sum->second.isZero()) continue;
        target.erase(sum);
        --counts_[place];
      }
      pivot.below.emplace_back(other, std::move(factor));
    }
    counts_[col] = 0;
    for (const auto& entry : pivot.beside) {
      --counts_[entry.first];
      enqueue(entry.first);
    }
    --rowsLeft_;
    --colsLeft_;
    return pivot;
  }

  using Rank = std::array<Index, 3>;  // priority, count, column

  BlockMatrix& matrix_;
  const Indices& priorities_;
  std::vector<Indices> rowsIn_;
  Indices counts_;
  std::priority_queue<Rank, std::vector<Rank>, std::greater<>> queue_;
  Index rowsLeft_ = 0;
  Index colsLeft_ = 0;
};

Index rankByElimination(BlockMatrix matrix, const Indices& priorities) {
  constexpr Index kSparseRatio = 256;
  const SparseElimination elimination(std::move(matrix), priorities);
  const BlockMatrix& rest = elimination.rest;
  // Singular blocks can stop the elimination while it is still sparse.
  const bool stalled =
      rest.blockSize > 1 && rest.blockCount() * kSparseRatio < rest.rowCount() * rest.cols;
  return std::ssize(elimination.pivots) * rest.blockSize +
         (stalled ? sparseRank(rest.flattened(), LONG_MAX) : rankOf(rest.dense()));
}

// The members of each block one after another, and each member's position within its block.
struct Grouping {
  Grouping(const Indices& blockOf, Index blocks) : starts(blocks + 1), positions(blockOf.size()) {
    for (size_t k = 0; k < blockOf.size(); ++k) positions[k] = starts[blockOf[k] + 1]++;
    for (Index block = 0; block < blocks; ++block) starts[block + 1] += starts[block];
    members.resize(blockOf.size());
    for (Index k = 0; k < std::ssize(blockOf); ++k) members[starts[blockOf[k]] + positions[k]] = k;
  }
  Index sizeOf(Index block) const { return starts[block + 1] - starts[block]; }

  Indices starts;
  Indices positions;
  Indices members;
};

}  // namespace

SparseElimination::SparseElimination(BlockMatrix matrix, const Indices& priorities)
    : rest(matrix.field, matrix.blockSize, 0, 0) {
  Eliminator(matrix, priorities).run(pivots);
  Indices positions(matrix.cols, -1);
  for (Index row = 0; row < matrix.rowCount(); ++row) {
    if (matrix.rows[row].empty()) continue;
    restRows.push_back(row);
    BlockLine& line = rest.rows.emplace_back();
    for (auto& [col, block] : std::exchange(matrix.rows[row], {})) {
      if (positions[col] < 0) {
        positions[col] = rest.cols++;
        restCols.push_back(col);
      }
      line.emplace(positions[col], std::move(block));
    }
  }
}

Index rankOnDiagonal(const BlockMatrix& matrix, const BlockOrder& order) {
  constexpr Index kFewBlocks = 64;
  const Index size = matrix.blockSize;
  const Grouping rows(order.blockOfRow, order.blocks);
  const Grouping cols(order.blockOfCol, order.blocks);
  Index rank = 0;
  for (Index block = 0; block < order.blocks; ++block) {
    const auto forEachBlock = [&](const auto& visit) {
      for (Index i = 0; i < rows.sizeOf(block); ++i) {
        for (const auto& [col, entry] : matrix.rows[rows.members[rows.starts[block] + i]]) {
          if (order.blockOfCol[col] == block) visit(i, cols.positions[col], entry);
        }
      }
    };
    const Index count = rows.sizeOf(block) * cols.sizeOf(block);
    if (count * size <= 1) {
      rank += count;
    } else if (count <= kFewBlocks) {
      Matrix part(matrix.field, rows.sizeOf(block) * size, cols.sizeOf(block) * size);
      forEachBlock(
          [&](Index i, Index j, const Matrix& entry) { part.setBlock(i * size, j * size, entry); });
      rank += rankOf(part);
    } else {
      BlockMatrix part(matrix.field, size, rows.sizeOf(block), cols.sizeOf(block));
      forEachBlock([&](Index i, Index j, const Matrix& entry) { part.rows[i].emplace(j, entry); });
      rank += rankByElimination(std::move(part), Indices(cols.sizeOf(block), 0));
    }
  }
  return rank;
}

Index sparseRank(BlockMatrix matrix, Index enough) {
  const BlockOrder order(matrix.pattern());
  const Index rank = rankOnDiagonal(matrix, order);
  if (rank >= std::min(enough, order.rankBound * matrix.blockSize) || order.blocks == 1)
    return rank;
  return rankByElimination(std::move(matrix), order.blockOfCol);
}

}  // namespace ncrank
