#include "kernel/expressions/simplify/simplification.h"

#include <limits>

#include "kernel/expressions/decide/affine_entries.h"
#include "kernel/expressions/simplify/calculator.h"
#include "kernel/rank/search/solve.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// A matrix of the calculator's elements, under elimination.
class Tableau {
 public:
  Tableau(Calculator& calculator, NodeMatrix entries)
      : calculator_(calculator), entries_(std::move(entries)) {}

  Index at(Index row, Index col) const { return entries_[row][col]; }

  // Among these rows and columns, the entry whose elimination writes the least text. It is taken
  // out of both lists.
  std::pair<Index, Index> choosePivot(Indices& rows, Indices& cols) {
    std::vector<Load> rowLoads(entries_.size());
    std::vector<Load> colLoads(entries_.size());
    for (size_t i = 0; i < entries_.size(); ++i) {
      for (size_t j = 0; j < entries_.size(); ++j) {
        rowLoads[i].add(lengthAt(i, j));
        colLoads[j].add(lengthAt(i, j));
      }
    }
    std::pair<Index, Index> best{-1, -1};
    double least = std::numeric_limits<double>::infinity();
    for (const Index i : rows) {
      for (const Index j : cols) {
        const double own = lengthAt(i, j);
        if (own == 0) continue;
        const bool scalar = calculator_.form(at(i, j))->summands.size() == 1 &&
                            calculator_.form(at(i, j))->summands[0].factors.empty();
        const Load across{rowLoads[i].entries - 1, rowLoads[i].length - own};
        const Load down{colLoads[j].entries - 1, colLoads[j].length - own};
        const double cost = across.entries * down.length + down.entries * across.length +
                            across.entries * down.entries * (scalar ? 0 : own + 5) - across.length -
                            down.length;
        if (cost < least) std::tie(least, best) = std::pair(cost, std::pair(i, j));
      }
    }
    ensure(best.first >= 0, "a full matrix has a pivot");
    std::erase(rows, best.first);
    std::erase(cols, best.second);
    return best;
  }

  // Replaces all other entries by the Schur complement, and returns the inverse of the pivot.
  Index complement(Index row, Index col) {
    const Index inverse = calculator_.inverse(at(row, col));
    for (Index i = 0; i < std::ssize(entries_); ++i) {
      if (i == row || calculator_.isZero(at(i, col))) continue;
      const Index factor = calculator_.negative(calculator_.product(at(i, col), inverse));
      for (Index j = 0; j < std::ssize(entries_); ++j) {
        if (j == col || calculator_.isZero(at(row, j))) continue;
        entries_[i][j] = calculator_.sum(at(i, j), calculator_.product(factor, at(row, j)));
      }
    }
    return inverse;
  }

  void eliminate(Index row, Index col, Index zero) {
    complement(row, col);
    for (size_t k = 0; k < entries_.size(); ++k) entries_[row][k] = entries_[k][col] = zero;
  }

  // The exchange step: of the equations y = M x, the one for y_row now gives x_col.
  void exchange(Index row, Index col) {
    const Index inverse = complement(row, col);
    for (Index k = 0; k < std::ssize(entries_); ++k) {
      if (k != row && !calculator_.isZero(at(k, col))) {
        entries_[k][col] = calculator_.product(at(k, col), inverse);
      }
      if (k != col && !calculator_.isZero(at(row, k))) {
        entries_[row][k] = calculator_.negative(calculator_.product(inverse, at(row, k)));
      }
    }
    entries_[row][col] = inverse;
  }

  double totalLength() {
    double total = 0;
    for (size_t i = 0; i < entries_.size(); ++i) {
      for (size_t j = 0; j < entries_.size(); ++j) total += lengthAt(i, j);
    }
    return total;
  }

 private:
  struct Load {
    void add(double own) {
      entries += own > 0 ? 1 : 0;
      length += own;
    }

    double entries = 0;
    double length = 0;
  };

  double lengthAt(size_t row, size_t col) {
    const Index entry = entries_[row][col];
    return calculator_.isZero(entry) ? 0
                                     : static_cast<double>(calculator_.form(entry)->text.size());
  }

  Calculator& calculator_;
  NodeMatrix entries_;
};

// The shorter of the element's formula and one that is read off its minimal realisation, which
// knows nothing of how the element was written.
FormPtr bestForm(Calculator& calculator, Index element) {
  constexpr Index kLargestSize = 24;
  const FormPtr own = calculator.form(element);
  if (calculator.isFinal(element)) return own;
  const Index size = calculator.minimal(element).size();
  // Each row needs a letter.
  if (size > kLargestSize || std::ssize(own->text) < 2 * size + 4) return own;
  const MatrixSpace space = bordered(calculator.minimal(element));
  const Index zero = calculator.constant(Matrix(space.field, 1, 1));
  Tableau tableau(calculator,
                  addEntries(calculator.expression(), space, indexRange(0, space.variableCount())));
  Indices rows = indexRange(1, size + 1);
  Indices cols = rows;
  while (!rows.empty()) {
    if (tableau.totalLength() > 4 * static_cast<double>(own->text.size() + size)) return own;
    const auto [row, col] = tableau.choosePivot(rows, cols);
    tableau.eliminate(row, col, zero);
  }
  return shorterOf(own, calculator.form(tableau.at(0, 0)));
}

}  // namespace

std::string simplified(Expression& expression, Index node, const std::string& own,
                       const Notation& notation, Context& context) {
  Calculator calculator(expression, notation, context);
  FormPtr form = calculator.form(node);
  if (!calculator.isFinal(node)) {
    form = calculator.polynomialForm(node, own.size());
    if (!form) form = bestForm(calculator, node);
  }
  return form->text.size() <= own.size() ? form->text : own;
}

std::vector<std::vector<std::string>> inverseOfEntries(Expression& expression,
                                                       const NodeMatrix& entries,
                                                       const Notation& notation, Context& context) {
  const Index size = std::ssize(entries);
  if (std::ssize(entries.front()) != size) {
    throw Error("the matrix is ", size, " x ", entries.front().size(), ", so it has no inverse");
  }
  if (const Index rank = rankOfEntries(expression, entries, context); rank < size) {
    throw Error("the matrix has rank ", rank, " of ", size, ", so it has no inverse");
  }
  Calculator calculator(expression, notation, context);
  Tableau tableau(calculator, entries);
  Indices rows = indexRange(0, size);
  Indices cols = rows;
  Indices rowFor(size);  // the row that gives x_col
  Indices colFor(size);  // the column that takes y_row
  while (!rows.empty()) {
    const auto [row, col] = tableau.choosePivot(rows, cols);
    tableau.exchange(row, col);
    rowFor[col] = row;
    colFor[row] = col;
    report(text(size - std::ssize(rows), " of ", size, " pivots"));
  }
  std::vector<std::vector<std::string>> inverse(size);
  for (Index i = 0; i < size; ++i) {
    for (Index j = 0; j < size; ++j) {
      inverse[i].push_back(bestForm(calculator, tableau.at(rowFor[i], colFor[j]))->text);
    }
  }
  return inverse;
}

}  // namespace ncrank
