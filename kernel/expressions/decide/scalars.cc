#include "kernel/expressions/decide/scalars.h"

#include <algorithm>

#include "kernel/support/control.h"

namespace ncrank {
namespace {

class ScalarSorter {
 public:
  struct GivingUp : std::exception {};

  ScalarSorter(Expression& expression, const Notation& notation)
      : expression_(expression), notation_(notation), one_(Matrix::scalar(expression.field, 1)) {}

  Index sorted(Index node) { return nodeOf(termsOf(node)); }

 private:
  using Kind = Expression::Kind;
  using Word = Indices;  // of nodes that are letters or inverses, each the only one of its value
  using Terms = std::map<Word, Matrix>;
  static constexpr size_t kMostFactors = 20'000;

  Index nodeOf(const Terms& terms) {
    Indices parts{expression_.addConstant(one_ - one_)};
    for (const auto& [word, coefficient] : terms) {
      Indices factors = word;
      factors.push_back(expression_.addConstant(coefficient));
      parts.push_back(expression_.addAll(Kind::kProduct, factors));
    }
    return expression_.addAll(Kind::kSum, parts);
  }

  Word transposed(const Word& word) {
    Word mirror;
    for (auto atom = word.rbegin(); atom != word.rend(); ++atom)
      mirror.push_back(
          termsOf(expression_.addTranspose(*atom, notation_.transposes)).begin()->first.front());
    return mirror;
  }

  Word inOrder(const Word& word) {
    Word head;
    std::vector<Word> scalars;
    Word open;
    for (const Index atom : word) {
      open.push_back(atom);
      if (notation_.fixedSize(shapeOf(expression_, atom, notation_).cols) != 1) continue;
      if (notation_.fixedSize(shapeOf(expression_, open.front(), notation_).rows) == 1) {
        scalars.push_back(std::min(open, transposed(open)));
      } else {
        head = open;
      }
      open.clear();
    }
    std::ranges::sort(scalars);
    scalars.push_back(std::move(open));
    for (const Word& part : scalars) head.insert(head.end(), part.begin(), part.end());
    return head;
  }

  void add(Terms& terms, const Word& word, const Matrix& coefficient) {
    checkpoint();
    if ((written_ += 1 + word.size()) > 50 * kMostFactors ||
        terms.size() * word.size() > kMostFactors)
      throw GivingUp();
    const auto term = terms.try_emplace(word, one_ - one_).first;
    term->second.addScaled(coefficient, one_);
    if (term->second.isZero()) terms.erase(term);
  }

  Terms inverseOf(const Terms& terms) {
    if (terms.empty()) throw GivingUp();
    if (terms.size() == 1 && terms.begin()->first.empty())
      return {{{}, inverse(terms.begin()->second).value()}};
    const auto known = std::ranges::find(inverses_, terms, &std::pair<Terms, Index>::first);
    return {{{known != inverses_.end()
                  ? known->second
                  : inverses_.emplace_back(terms, expression_.addInverse(nodeOf(terms))).second},
             one_}};
  }

  Terms combined(Index index) {
    const Expression::Node node = expression_.nodes[index];
    Terms terms;
    if (node.kind == Kind::kConstant) {
      add(terms, {}, expression_.constants[node.first]);
    } else if (node.kind == Kind::kVariable) {
      terms[{letters_.try_emplace(node.first, index).first->second}] = one_;
    } else if (node.kind == Kind::kInverse) {
      terms = inverseOf(inOrder(termsOf(node.first)));
    } else if (node.kind == Kind::kProduct) {
      for (const auto& [left, first] : termsOf(node.first)) {
        for (const auto& [right, second] : termsOf(node.second)) {
          Word word = left;
          word.insert(word.end(), right.begin(), right.end());
          add(terms, word, first * second);
        }
      }
    } else {
      terms = termsOf(node.first);
      for (const auto& [word, coefficient] : termsOf(node.second))
        add(terms, word, node.kind == Kind::kSum ? coefficient : -coefficient);
    }
    return terms;
  }

  // Letters and inverses stay as they are until they are used, since their order needs their
  // transposes.
  const Terms& termsOf(Index index) {
    if (const auto found = known_.find(index); found != known_.end()) return found->second;
    Terms terms = combined(index);
    const Kind kind = expression_.nodes[index].kind;
    if (kind != Kind::kVariable && kind != Kind::kInverse) terms = inOrder(terms);
    return known_[index] = std::move(terms);
  }

  Terms inOrder(const Terms& terms) {
    Terms result;
    for (const auto& [word, coefficient] : terms) add(result, inOrder(word), coefficient);
    return result;
  }

  Expression& expression_;
  const Notation& notation_;
  Matrix one_;
  std::map<Index, Terms> known_;
  std::map<Index, Index> letters_;
  std::vector<std::pair<Terms, Index>> inverses_;
  size_t written_ = 0;
};

}  // namespace

std::optional<Index> withScalarsSorted(Index node, Expression& expression,
                                       const Notation& notation) {
  try {
    return ScalarSorter(expression, notation).sorted(node);
  } catch (const ScalarSorter::GivingUp&) {
    return std::nullopt;
  }
}

}  // namespace ncrank
