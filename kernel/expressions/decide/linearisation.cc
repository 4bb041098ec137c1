#include "kernel/expressions/decide/linearisation.h"

#include <algorithm>

#include "kernel/rank/search/solve.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {

// `add` makes weight * f appear at (from, to) once the states that it creates are eliminated by
// Schur complements.
class Lineariser::Writer {
 public:
  // There is room for more states than may come, since shared parts can shrink after they are
  // counted.
  Writer(const Lineariser& owner, Index rows, Index cols, double states)
      : expression_(owner.expression_),
        shortcuts_(owner.shortcuts_),
        builder_(expression_.field, rows + static_cast<Index>(states),
                 cols + static_cast<Index>(states), expression_.variables),
        one_(Matrix::scalar(expression_.field, 1)),
        minusOne_(-one_),
        next_{rows, cols} {}

  void add(Index index, Index from, Index to) { add(index, from, to, one_); }
  void subtractOne(Index row, Index col) { builder_.constant().add(row, col, minusOne_.data()); }
  MatrixSpace finish() {
    return builder_.finish().restricted(indexRange(0, next_.row), indexRange(0, next_.col));
  }

 private:
  using Kind = Expression::Kind;
  struct State {
    Index row;
    Index col;
  };

  State newState() { return {next_.row++, next_.col++}; }

  void add(Index index, Index from, Index to, const Matrix& weight) {
    checkpoint();
    if (const auto found = shortcuts_.find(index); found != shortcuts_.end()) {
      return addShortcut(found->second, from, to, weight);
    }
    const Expression::Node& node = expression_.nodes[index];
    switch (node.kind) {
      case Kind::kConstant:
        builder_.constant().add(from, to, (weight * expression_.constants[node.first]).data());
        break;
      case Kind::kVariable:
        builder_.variable(node.first).add(from, to, weight.data());
        break;
      case Kind::kSum:
      case Kind::kDifference:
        add(node.first, from, to, weight);
        add(node.second, from, to, node.kind == Kind::kSum ? weight : -weight);
        break;
      case Kind::kProduct:
        addProduct(node, from, to, weight);
        break;
      case Kind::kInverse: {
        const State state = newState();
        builder_.constant().add(from, state.col, weight.data());
        builder_.constant().add(state.row, to, one_.data());
        add(node.first, state.row, state.col, minusOne_);
      }
    }
  }

  void addProduct(const Expression::Node& node, Index from, Index to, const Matrix& weight) {
    if (const Matrix* scalar = expression_.constantAt(node.first)) {
      return add(node.second, from, to, weight * *scalar);
    }
    if (const Matrix* scalar = expression_.constantAt(node.second)) {
      return add(node.first, from, to, weight * *scalar);
    }
    const State state = newState();
    subtractOne(state.row, state.col);
    add(node.first, from, state.col, weight);
    add(node.second, state.row, to, one_);
  }

  // Scaling all of it scales its Schur complement, but a weight of zero would leave it singular.
  [[gnu::noinline]] void addShortcut(const MatrixSpace& part, Index from, Index to,
                                     const Matrix& weight) {
    Indices rows{from};
    Indices cols{to};
    while (std::ssize(rows) < part.rows) {
      const State state = newState();
      rows.push_back(state.row);
      cols.push_back(state.col);
      if (weight.isZero()) subtractOne(state.row, state.col);
    }
    if (!weight.isZero()) builder_.addMultiple(part, weight, rows, cols);
  }

  const Expression& expression_;
  const std::map<Index, MatrixSpace>& shortcuts_;
  SpaceBuilder builder_;
  Matrix one_;
  Matrix minusOne_;
  State next_;
};

const Lineariser::Written& Lineariser::written(Index node) {
  using Kind = Expression::Kind;
  while (std::ssize(written_) <= node) {
    const Expression::Node& next = expression_.nodes[written_.size()];
    if (next.isLeaf()) {
      written_.push_back({.letters = 1, .isMonomial = true, .isPolynomial = true});
      continue;
    }
    const Written first = written_[next.first];
    const Written second = written_[next.second];
    Written both{
        .letters = first.letters + second.letters, .isMonomial = false, .isPolynomial = false};
    if (next.kind == Kind::kProduct) {
      both.isPolynomial = both.isMonomial = first.isMonomial && second.isMonomial;
    } else if (next.kind != Kind::kInverse) {
      both.isPolynomial = first.isPolynomial && second.isPolynomial;
    }
    written_.push_back(both);
  }
  return written_[node];
}

void Lineariser::collectTerms(Index index, const Matrix& factor, PolynomialMatrix& terms) const {
  const Expression::Node& node = expression_.nodes[index];
  if (!written_[index].isMonomial) {
    collectTerms(node.first, factor, terms);
    collectTerms(node.second, node.kind == Expression::Kind::kSum ? factor : -factor, terms);
    return;
  }
  WordTerm term{0, 0, {}, factor};
  for (Indices pending{index}; !pending.empty();) {
    const Expression::Node& part = expression_.nodes[pending.back()];
    pending.pop_back();
    if (part.kind == Expression::Kind::kVariable) term.word.push_back(part.first);
    if (part.kind == Expression::Kind::kConstant)
      term.coefficient.scale(expression_.constants[part.first]);
    if (!part.isLeaf()) pending.insert(pending.end(), {part.second, part.first});
  }
  terms.terms.push_back(std::move(term));
}

void Lineariser::setShortcut(Index node, MatrixSpace bordered) {
  const auto states = static_cast<double>(bordered.rows - 1);
  // What was counted with the node must stay an upper bound.
  if (plans_.contains(node) && plans_[node].states < states) return;
  plans_[node] = {states, states};
  shortcuts_.insert_or_assign(node, std::move(bordered));
}

Lineariser::Plan Lineariser::planOperands(Index index) {
  constexpr double kLongPolynomial = 24;
  const Expression::Node& node = expression_.nodes[index];
  if (node.isLeaf()) return {0, 0};
  if (!plans_.contains(index) && written(index).isPolynomial &&
      written(index).letters > kLongPolynomial) {
    requireMemory(512 * written(index).letters, "the words of the expression");
    PolynomialMatrix terms{expression_.field, 1, 1, expression_.variables, {}};
    collectTerms(index, Matrix::scalar(expression_.field, 1), terms);
    setShortcut(index, ncrank::linearise(terms));
  }
  if (const auto known = expression_.borderedForms.find(index);
      known != expression_.borderedForms.end() && !shortcuts_.contains(index)) {
    setShortcut(index, known->second);
  }
  if (shortcuts_.contains(index)) return plans_[index];
  const Plan first = plan(node.first);
  if (node.kind == Expression::Kind::kInverse) return {first.states + 1, first.largestShortcut};
  const Plan second = plan(node.second);
  const bool needsState = node.kind == Expression::Kind::kProduct &&
                          expression_.constantAt(node.first) == nullptr &&
                          expression_.constantAt(node.second) == nullptr;
  return {first.states + second.states + (needsState ? 1 : 0),
          std::max(first.largestShortcut, second.largestShortcut)};
}

// Waiting until a part has doubled keeps the work near that of the last minimisation.
Lineariser::Plan Lineariser::plan(Index node) {
  constexpr double kLargePart = 300;
  if (const auto known = plans_.find(node); known != plans_.end()) return known->second;
  checkpoint();
  const Plan found = plans_[node] = planOperands(node);
  if (found.states <= std::max(kLargePart, 2 * found.largestShortcut)) return found;
  minimal(node);
  plans_[node].largestShortcut = plans_[node].states;
  return plans_[node];
}

MatrixSpace Lineariser::linearise(const NodeMatrix& entries) {
  double states = 0;
  for (const Indices& row : entries) {
    for (const Index node : row) states += planOperands(node).states;
  }
  Writer writer(*this, std::ssize(entries), std::ssize(entries.front()), states);
  for (Index i = 0; i < std::ssize(entries); ++i) {
    for (Index j = 0; j < std::ssize(entries[i]); ++j) writer.add(entries[i][j], i, j);
  }
  return writer.finish();
}

// The inverse of [-1, f; 0, -1] has -f in its corner.
const Realisation& Lineariser::minimal(Index node) {
  if (const auto known = minimal_.find(node); known != minimal_.end()) return known->second;
  const double states = planOperands(node).states;
  Writer writer(*this, 2, 2, states);
  writer.subtractOne(0, 0);
  writer.subtractOne(1, 1);
  writer.add(node, 0, 1);
  MatrixSpace pencil = writer.finish();
  Matrix row(expression_.field, 1, pencil.rows);
  Matrix column(expression_.field, pencil.rows, 1);
  row.setLong(0, 0, 1);
  column.setLong(1, 0, -1);
  Realisation least = minimised({std::move(row), std::move(pencil), std::move(column)}, context_);
  plans_.try_emplace(node, Plan{states, 0});
  setShortcut(node, bordered(least));
  return minimal_.emplace(node, std::move(least)).first->second;
}

Index rankOfEntries(const Expression& expression, const NodeMatrix& entries, Context& context) {
  const MatrixSpace space = Lineariser(expression, context).linearise(entries);
  const Index surplus = space.rows - std::ssize(entries);
  announceRankProblem(std::min(std::ssize(entries), std::ssize(entries.front())), surplus);
  return nonCommutativeRank(space, context) - surplus;
}

}  // namespace ncrank
