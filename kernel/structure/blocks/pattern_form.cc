#include "kernel/structure/blocks/pattern_form.h"

#include <algorithm>
#include <array>

#include "kernel/arithmetic/sparse/block_order.h"
#include "kernel/rank/search/solve.h"
#include "kernel/rank/space/column_index.h"
#include "kernel/structure/blocks/end_blocks.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

struct PatternBlock {
  struct Entry {
    Index generator;
    Index row;
    Index col;
    const Element* value;
  };

  // Then nothing can cancel, and the pattern's block is final.
  bool hasAVariableForEachEntry() const {
    return std::ranges::adjacent_find(entries, {}, &Entry::generator) == entries.end();
  }

  MatrixSpace space(const FieldPtr& field) const {
    MatrixSpace result(field, std::ssize(rows), std::ssize(cols));

    for (auto entry = entries.begin(); entry != entries.end();) {
      GeneratorBuilder builder(field, result.rows, result.cols);
      for (const Index own = entry->generator; entry != entries.end() && entry->generator == own;
           ++entry)
        builder.add(entry->row, entry->col, entry->value);
      result.generators.push_back(builder.finish());
    }
    return result;
  }

  Indices rows;
  Indices cols;
  std::vector<Entry> entries;  // by generators, in the block's own coordinates
};

std::vector<PatternBlock> blocksOf(const MatrixSpace& space, const BlockOrder& order) {
  std::vector<PatternBlock> blocks(order.blocks);
  const auto distribute = [&](const Indices& blockOf, Indices PatternBlock::*side) {
    Indices positions;
    for (const Index block : blockOf) {
      Indices& members = blocks[block].*side;
      members.push_back(std::ssize(positions));
      positions.push_back(std::ssize(members) - 1);
    }
    return positions;
  };
  const Indices rows = distribute(order.blockOfRow, &PatternBlock::rows);
  const Indices cols = distribute(order.blockOfCol, &PatternBlock::cols);
  for (Index g = 0; g < space.generatorCount(); ++g) {
    space.generators[g].forEachEntry([&](Index i, Index j, const Element* value) {
      if (order.blockOfRow[i] == order.blockOfCol[j])
        blocks[order.blockOfRow[i]].entries.push_back({g, rows[i], cols[j], value});
    });
  }
  return blocks;
}

// Whether a large part lies wholly in the first or the last block, as the sparse route can tell.
bool isAllShrunk(const MatrixSpace& space, Context& context) {
  if (space.rows == space.cols || !isSparse(space)) return false;
  const UntrackedBounds untracked;
  return smallestShrunkSubspace(space.rows < space.cols ? space : space.transposed(), context)
             .count == std::max(space.rows, space.cols);
}

// The wide blocks of all parts make up the first block, and the tall ones the last.
class FormAssembly {
 public:
  explicit FormAssembly(const MatrixSpace& space) : space_(space) {}

  void addUnrefined(const PatternBlock& part, Context& context) {
    const Index rows = std::ssize(part.rows);
    const Index cols = std::ssize(part.cols);
    Section& section =
        open({rows, cols,
              rows == cols || isEndBlockFinal(
                                  rows, cols, [&] { return part.space(space_.field); }, context)});
    const Matrix one = Matrix::scalar(space_.field, 1);
    for (const Index row : part.rows)
      section.left.emplace_back(space_.field).append(row, one.data());
    for (const Index col : part.cols)
      section.right.emplace_back(space_.field).append(col, one.data());
  }

  void addRefined(const PatternBlock& part, const BlockForm& form) {
    const std::vector<SparseRow> left = form.left.sparseRows();
    const std::vector<SparseRow> right = form.right.sparseRows();
    const auto place = [&](std::vector<SparseRow>& target, const SparseRow& row,
                           const Indices& places) {
      SparseRow& placed = target.emplace_back(space_.field);
      for (Index k = 0; k < row.size(); ++k) placed.append(places[row.place(k)], row.value(k));
    };
    auto row = left.begin();
    auto col = right.begin();
    for (const DiagonalBlock& block : form.blocks) {
      Section& section = open(block);
      for (Index k = 0; k < block.rows; ++k) place(section.left, *row++, part.rows);
      for (Index k = 0; k < block.cols; ++k) place(section.right, *col++, part.cols);
    }
  }

  BlockForm finish() {
    Section all;
    std::vector<DiagonalBlock> blocks;
    for (Section& section : sections_) {
      if (&section == &sections_[kSquare]) {
        blocks.insert(blocks.end(), squares_.begin(), squares_.end());
      } else if (!section.left.empty() || !section.right.empty()) {
        blocks.push_back({.rows = std::ssize(section.left),
                          .cols = std::ssize(section.right),
                          .isProved = section.isProved});
      }
      std::ranges::move(section.left, std::back_inserter(all.left));
      std::ranges::move(section.right, std::back_inserter(all.right));
    }
    return {Vectors(space_.field, space_.rows, all.left),
            Vectors(space_.field, space_.cols, all.right), std::move(blocks)};
  }

 private:
  enum Place { kWide, kSquare, kTall };
  struct Section {
    std::vector<SparseRow> left;
    std::vector<SparseRow> right;
    bool isProved = false;  // of an end: it has one part, and that is
  };

  Section& open(const DiagonalBlock& block) {
    if (block.rows != block.cols) {
      Section& end = sections_[block.rows < block.cols ? kWide : kTall];
      end.isProved = block.isProved && end.left.empty() && end.right.empty();
      return end;
    }
    squares_.push_back(block);
    return sections_[kSquare];
  }

  const MatrixSpace& space_;
  std::array<Section, 3> sections_;
  std::vector<DiagonalBlock> squares_;
};

}  // namespace

std::optional<BlockForm> formThroughThePattern(const MatrixSpace& space, Context& context) {
  if (!isSparse(space) && std::ranges::any_of(space.generators, &Generator::isDense))
    return std::nullopt;
  const BlockOrder order(patternOf(space));
  if (nonCommutativeRank(space, context) < order.rankBound) return std::nullopt;
  FormAssembly assembly(space);
  for (const PatternBlock& part : blocksOf(space, order)) {
    if (part.hasAVariableForEachEntry() || part.rows.size() * part.cols.size() == 1) {
      assembly.addUnrefined(part, context);
      continue;
    }
    const MatrixSpace own = part.space(space.field);
    if (isAllShrunk(own, context)) {
      assembly.addUnrefined(part, context);
    } else {
      assembly.addRefined(part, denseBlockForm(own, context));
    }
  }
  return assembly.finish();
}

}  // namespace ncrank
