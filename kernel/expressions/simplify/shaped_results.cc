#include "kernel/expressions/simplify/shaped_results.h"

#include <algorithm>

#include "kernel/expressions/decide/decision.h"
#include "kernel/expressions/simplify/shaped_calculator.h"
#include "kernel/expressions/simplify/simplification.h"
#include "kernel/expressions/syntax/parser.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

using FormMatrix = std::vector<std::vector<FormPtr>>;

NamedFormulas finished(const std::vector<FormPtr>& results, const Forms& forms,
                       const Expression& expression, const Notation& notation,
                       const std::optional<std::string>& prefix) {
  if (!prefix) {
    NamedFormulas plain;
    for (const FormPtr& result : results) plain.results.push_back(result->text);
    return plain;
  }
  std::set<std::string> taken;
  for (const auto& [name, value] : notation.parameters) taken.insert(name);
  for (const Expression::Node& node : expression.nodes) {
    if (node.kind == Expression::Kind::kVariable)
      taken.insert(notation.letters[node.first % notation.ownLetters()]);
  }
  return withNames(results, forms, *prefix, taken);
}

// What the free field makes of it, where all letters are square. Often that has shapes too.
std::optional<std::string> simplifiedAsSquare(const std::string& formula, const FieldPtr& field,
                                              Notation notation, Context& context) {
  notation.sizes.clear();
  Expression expression(field, notation.ownLetters());
  const Index node = parseExpression(formula, notation, expression);
  if (findUndefined(expression, context)) return std::nullopt;
  return simplified(expression, node, formula, notation, context);
}

// Gauss and Jordan's exchange steps, with pivots that are invertible on all of the domain.
class BlockInverter {
 public:
  enum class Sharing { kWrittenOut, kAbbreviated };

  BlockInverter(ShapedCalculator& calculator, Sharing sharing)
      : calculator_(calculator), forms_(calculator.forms()), sharing_(sharing) {}

  // Nothing if it runs out of pivots.
  std::optional<FormMatrix> inverseOf(FormMatrix entries) {
    const Index size = std::ssize(entries);
    if (std::ssize(entries.front()) != size) return std::nullopt;
    Indices rows = indexRange(0, size);
    Indices cols = rows;
    Indices rowFor(size);
    Indices colFor(size);
    while (!rows.empty()) {
      const auto pivot = pivotAmong(entries, rows, cols);
      if (!pivot) return std::nullopt;
      const auto [row, col] = *pivot;
      exchange(entries, row, col);
      rowFor[col] = row;
      colFor[row] = col;
      std::erase(rows, row);
      std::erase(cols, col);
      report(text(size - std::ssize(rows), " of ", size, " pivots"));
    }
    FormMatrix inverse(size);
    for (Index i = 0; i < size; ++i) {
      for (Index j = 0; j < size; ++j) inverse[i].push_back(entries[rowFor[i]][colFor[j]]);
    }
    return inverse;
  }

  FormMatrix product(const FormMatrix& left, const FormMatrix& right) {
    FormMatrix result(left.size());
    for (size_t i = 0; i < left.size(); ++i) {
      for (size_t j = 0; j < right.front().size(); ++j) {
        std::vector<FormPtr> terms;
        for (size_t k = 0; k < right.size(); ++k)
          terms.push_back(forms_.product(left[i][k], right[k][j]));
        result[i].push_back(kept(forms_.sum(terms)));
      }
    }
    return result;
  }

 private:
  // An abbreviation keeps the text of each step short, and so the whole of cubic length.
  FormPtr kept(const FormPtr& form) {
    constexpr size_t kLongestWrittenOut = 40;
    const FormPtr tidy = calculator_.tidied(form);
    if (sharing_ == Sharing::kWrittenOut || tidy->text.size() <= kLongestWrittenOut) return tidy;
    FormPtr& name = abbreviations_[tidy->text];
    if (!name) name = forms_.abbreviation(text("#", abbreviations_.size()), tidy);
    return name;
  }

  // The least fill, then the shortest, then the first.
  std::optional<std::pair<Index, Index>> pivotAmong(const FormMatrix& entries, const Indices& rows,
                                                    const Indices& cols) {
    const auto isEntry = [&](Index i, Index j) { return !entries[i][j]->summands.empty(); };
    std::vector<std::tuple<Index, bool, size_t, Index, Index>> candidates;
    for (const Index i : rows) {
      for (const Index j : cols) {
        const Index across =
            std::ranges::count_if(cols, [&](Index other) { return isEntry(i, other); });
        const Index down =
            std::ranges::count_if(rows, [&](Index other) { return isEntry(other, j); });
        const bool isAwkward = i != j && !entries[i][j]->shape.isConstant();
        candidates.emplace_back((across - 1) * (down - 1), isAwkward, entries[i][j]->text.size(), i,
                                j);
      }
    }
    std::ranges::sort(candidates);
    for (const auto& [fill, isAwkward, length, i, j] : candidates) {
      if (calculator_.isInvertible(entries[i][j])) return std::pair(i, j);
    }
    return std::nullopt;
  }

  void exchange(FormMatrix& entries, Index row, Index col) {
    const Index size = std::ssize(entries);
    const FormPtr inverse = entries[row][col] = kept(forms_.inverse(entries[row][col]));
    for (Index i = 0; i < size; ++i) {
      if (i == row || entries[i][col]->summands.empty()) continue;
      entries[i][col] = kept(forms_.product(entries[i][col], inverse));
      for (Index j = 0; j < size; ++j) {
        if (j == col || entries[row][j]->summands.empty()) continue;
        entries[i][j] = kept(forms_.sum(
            {entries[i][j], forms_.negative(forms_.product(entries[i][col], entries[row][j]))}));
      }
    }
    for (Index j = 0; j < size; ++j) {
      if (j != col)
        entries[row][j] = kept(forms_.negative(forms_.product(inverse, entries[row][j])));
    }
  }

  ShapedCalculator& calculator_;
  const Forms& forms_;
  Sharing sharing_;
  std::map<std::string, FormPtr> abbreviations_;
};

FormMatrix formsOf(const NodeMatrix& nodes, ShapedCalculator& calculator) {
  FormMatrix forms;
  for (const Indices& row : nodes) {
    forms.emplace_back();
    for (const Index node : row) forms.back().push_back(calculator.formOf(node));
  }
  return forms;
}

NodeMatrix transposeOf(const NodeMatrix& nodes, Expression& expression, const Notation& notation) {
  NodeMatrix transposed(nodes.front().size());
  for (const Indices& row : nodes) {
    for (size_t j = 0; j < row.size(); ++j)
      transposed[j].push_back(expression.addTranspose(row[j], notation.transposes));
  }
  return transposed;
}

}  // namespace

NamedFormulas simplifiedShaped(Expression& expression, Index node, const std::string& own,
                               const Notation& notation, const std::optional<std::string>& prefix,
                               Context& context) {
  // The points only suggest what to prove. They are fixed, so that the result does not depend on a
  // seed.
  context.random.seed(1);
  Domain domain(expression, notation, context);
  ShapedCalculator calculator(expression, notation, domain, 1);
  FormPtr form = calculator.formOf(node);
  const auto square = simplifiedAsSquare(form->text, expression.field, notation, context);
  if (square && square->size() < form->text.size()) {
    if (const FormPtr other = calculator.replacement(form, *square)) form = shorterOf(form, other);
  }
  if (!prefix && own.size() < form->text.size()) return {{own}, {}};
  return finished({form}, calculator.forms(), expression, notation, prefix);
}

NamedFormulas shapedInverse(Expression& expression, const ShapedMatrix& matrix,
                            const Notation& notation, const std::optional<std::string>& prefix,
                            Context& context) {
  context.random.seed(1);
  Domain domain(expression, notation, context, &matrix);
  const ProvedSoFar proved([] { return "the matrix has an inverse at some sizes"; });
  // With square letters a pivot exists, and a large point shows it.
  const bool mustHavePivots = notation.sizes.size() == 1 && !domain.hasFixedSizes();
  for (Index scale = 1; scale <= 4 || mustHavePivots; scale *= 2) {
    ShapedCalculator calculator(expression, notation, domain, scale);
    BlockInverter inverter(calculator, prefix ? BlockInverter::Sharing::kAbbreviated
                                              : BlockInverter::Sharing::kWrittenOut);
    const FormMatrix entries = formsOf(matrix.entries, calculator);
    std::optional<FormMatrix> inverse = inverter.inverseOf(entries);
    // Where no block is invertible, those of M'M are.
    if (!inverse && scale > 1 && !mustHavePivots) {
      const FormMatrix mirror =
          formsOf(transposeOf(matrix.entries, expression, notation), calculator);
      inverse = inverter.inverseOf(inverter.product(mirror, entries));
      if (inverse) inverse = inverter.product(*inverse, mirror);
    }
    if (!inverse) continue;
    std::vector<FormPtr> all;
    for (const auto& row : *inverse) all.insert(all.end(), row.begin(), row.end());
    return finished(all, calculator.forms(), expression, notation, prefix);
  }
  throw Error("no inverse was found; with its fixed sizes the matrix may have none");
}

}  // namespace ncrank
