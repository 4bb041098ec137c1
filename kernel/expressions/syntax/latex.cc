#include "kernel/expressions/syntax/latex.h"

#include <set>

#include "kernel/support/control.h"

namespace ncrank {
namespace {

bool isDigitSign(char letter) { return letter >= '0' && letter <= '9'; }

// x(1)(2), x12 and x_k get subscripts, and Greek names their letters.
std::string latexOfName(const std::string& name) {
  static const std::set<std::string> kGreek{
      "alpha",   "beta",   "gamma", "delta",   "epsilon", "zeta",  "eta",   "theta", "iota",
      "kappa",   "lambda", "mu",    "nu",      "xi",      "pi",    "rho",   "sigma", "tau",
      "upsilon", "phi",    "chi",   "psi",     "omega",   "Gamma", "Delta", "Theta", "Lambda",
      "Xi",      "Pi",     "Sigma", "Upsilon", "Phi",     "Psi",   "Omega"};
  const std::string stem = name.substr(0, name.find_first_of("0123456789_("));
  std::string index;
  for (const char letter : name.substr(stem.size())) {
    if (letter == '(' || letter == '_') {
      index += index.empty() ? "" : ",";
    } else if (letter != ')') {
      index += letter;
    }
  }
  const std::string letters = kGreek.contains(stem) ? "\\" + stem
                              : stem.size() > 1     ? "\\mathit{" + stem + "}"
                                                    : stem;
  return index.empty() ? letters : letters + "_{" + index + "}";
}

// From the formula of a scalar.
std::string latexOfScalar(const std::string& formula) {
  const size_t slash = formula.find('/');
  if (slash != std::string::npos &&
      formula.find_first_not_of("-0123456789/") == std::string::npos) {
    const size_t start = formula.starts_with('-') ? 1 : 0;
    return text(formula.substr(0, start), "\\frac{", formula.substr(start, slash - start), "}{",
                formula.substr(slash + 1), "}");
  }
  std::string latex;
  for (size_t k = 0; k < formula.size();) {
    const size_t end =
        std::min(formula.size(), std::max(k + 1, formula.find_first_of("+-*/^()", k)));
    const std::string word = std::string_view("+-*/^()").find(formula[k]) == std::string_view::npos
                                 ? formula.substr(k, end - k)
                                 : formula.substr(k, 1);
    if (latex.ends_with('^')) {
      latex += "{" + word + "}";
    } else {
      latex += word == "*"                  ? " "
               : isDigitSign(word[0])       ? word
               : std::isalpha(word[0]) != 0 ? latexOfName(word)
                                            : word;
    }
    k += word.size();
  }
  return latex;
}

class LatexPrinter {
 public:
  LatexPrinter(const Expression& expression, const Notation& notation)
      : expression_(expression), notation_(notation) {}

  std::string sum(Index node) const {
    if (!notation_.hasShapes()) return sum(node, "");
    const Shape& shape = expression_.shapes[node];
    return sum(node, !shape.isConstant() && notation_.fixedSize(shape.rows) == 1 ? "" : "I");
  }

 private:
  using Kind = Expression::Kind;

  std::string sum(Index node, const char* unit) const {
    const Expression::Node& own = expression_.nodes[node];
    if (!isPlain(node, Kind::kSum) && !isPlain(node, Kind::kDifference)) return term(node, unit);
    const std::string second =
        own.kind == Kind::kSum ? sum(own.second, unit) : "-" + bracketed(own.second);
    return limited(sum(own.first, unit) +
                   (second.starts_with('-') ? " - " + second.substr(1) : " + " + second));
  }

  static std::string limited(std::string latex) {
    checkpoint();
    if (latex.size() > kLongestForm)
      throw Error("a formula would have more than ", kLongestForm, " characters");
    return latex;
  }

  // Not written as a power or a transpose.
  bool isPlain(Index node, Kind kind) const {
    return expression_.nodes[node].kind == kind && !expression_.powers.contains(node) &&
           !expression_.transposeOf.contains(node);
  }

  void collect(Index node, Matrix& coefficient, std::string& factors) const {
    if (const Matrix* constant = expression_.constantAt(node)) return coefficient.scale(*constant);
    if (isPlain(node, Kind::kProduct)) {
      collect(expression_.nodes[node].first, coefficient, factors);
      return collect(expression_.nodes[node].second, coefficient, factors);
    }
    factors += (factors.empty() ? "" : " ") + factor(node);
    factors = limited(std::move(factors));
  }

  std::string term(Index node, const char* unit) const {
    Matrix coefficient = Matrix::scalar(expression_.field, 1);
    std::string factors;
    collect(node, coefficient, factors);
    const std::string formula = notation_.spell(coefficient);
    if (factors.empty() && !coefficient.isZero()) factors = unit;
    if (factors.empty()) return latexOfScalar(formula);
    if (formula == "1" || formula == "-1") return formula.substr(0, formula.size() - 1) + factors;
    return (isSum(formula) ? "\\left(" + latexOfScalar(formula) + "\\right)"
                           : latexOfScalar(formula)) +
           " " + factors;
  }

  std::string bracketed(Index node) const { return "\\left(" + sum(node) + "\\right)"; }

  std::string raised(Index base, const std::string& exponent) const {
    return (isPlain(base, Kind::kVariable) ? factor(base) : bracketed(base)) + "^{" + exponent +
           "}";
  }

  std::string factor(Index node) const {
    const Expression::Node& own = expression_.nodes[node];
    if (const auto power = expression_.powers.find(node); power != expression_.powers.end())
      return raised(power->second.first, text(power->second.second));
    if (const auto original = expression_.transposeOf.find(node);
        original != expression_.transposeOf.end())
      return raised(original->second, "\\top");
    if (own.kind == Kind::kInverse) return raised(own.first, "-1");
    return own.kind == Kind::kVariable ? latexOfName(notation_.letters[own.first])
                                       : bracketed(node);
  }

  const Expression& expression_;
  const Notation& notation_;
};

}  // namespace

std::string latexOf(Expression& expression, const NodeMatrix& entries, const Notation& notation) {
  if (notation.hasShapes()) shapeOf(expression, expression.root(), notation);
  const LatexPrinter printer(expression, notation);
  if (entries.size() == 1 && entries.front().size() == 1)
    return printer.sum(entries.front().front());
  std::string rows;
  for (const Indices& row : entries) {
    for (size_t j = 0; j < row.size(); ++j)
      rows += (j > 0 ? " & " : rows.empty() ? "" : " \\\\ ") + printer.sum(row[j]);
  }
  return "\\begin{pmatrix} " + rows + " \\end{pmatrix}";
}

}  // namespace ncrank
