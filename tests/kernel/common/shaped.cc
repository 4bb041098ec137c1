#include "tests/kernel/common/shaped.h"

#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/rank/search/candidates.h"

namespace ncrank {
namespace {

class TextEvaluator {
 public:
  struct Term {
    Matrix asMatrix(Index size) const {
      return isNumber ? kronecker(value, Matrix::identity(value.field(), size)) : value;
    }

    Matrix value;
    bool isNumber;
  };

  TextEvaluator(const std::string& formula, const Assignment& letters)
      : next_(formula.c_str()), letters_(letters), field_(letters.begin()->second.field()) {}

  Term sum() {
    Term total = product();
    while (*next_ == '+' || *next_ == '-') {
      const Term term = product();
      const Index size = (total.isNumber ? term : total).value.rows();
      const Matrix left = total.asMatrix(size);
      const Matrix right = term.asMatrix(size);
      if (left.rows() != right.rows() || left.cols() != right.cols())
        throw Error("a sum does not fit");
      total = {left + right, total.isNumber && term.isNumber};
    }
    return total;
  }

 private:
  bool take(char sign) { return *next_ == sign && ++next_ != nullptr; }

  Term product() {
    Term total{Matrix::scalar(field_, !take('+') && take('-') ? -1 : 1), true};
    do {
      const Term factor = power();
      const Matrix left = total.asMatrix(factor.value.rows());
      const Matrix right = factor.asMatrix(left.cols());
      if (left.cols() != right.rows()) throw Error("a product does not fit");
      total = {left * right, total.isNumber && factor.isNumber};
    } while (take('*'));
    return total;
  }

  Term power() {
    Term term = atom();
    while (take('\'')) term.value = term.value.transposed();
    if (take('^')) term.value = ncrank::power(term.value, std::stoi(word()));
    return term;
  }

  std::string word() {
    std::string name;
    while (std::isalnum(*next_) != 0) name += *next_++;
    return name;
  }

  Term atom() {
    const std::string name = word();
    if (!take('('))
      return letters_.contains(name) ? Term{letters_.at(name), false}
                                     : Term{Matrix::scalar(field_, std::stol(name)), true};
    Term inner = sum();
    take(')');
    if (name == "inv" && inner.value.rows() != inner.value.cols())
      throw Error("an inverse does not fit");
    if (name == "inv") inner.value = inverse(inner.value).value();
    return inner;
  }

  const char* next_;
  const Assignment& letters_;
  FieldPtr field_;
};

}  // namespace

Shaped::Shaped(const char* shapes, const std::string& fieldName) : Parsed(fieldName) {
  notation.letters = {"A", "B", "C", "D", "P", "Q", "R", "u", "v"};
  expression.variables = std::ssize(notation.letters);
  notation.allowTransposes();
  readShapes(shapes, notation);
}

Assignment randomLetters(Index n, Index m, Random& random) {
  const auto draw = [&](Index rows, Index cols) {
    return randomMatrix(fieldNamed("2147483647"), rows, cols, UINT64_MAX, random);
  };
  const auto symmetric = [](const Matrix& matrix) { return matrix + matrix.transposed(); };
  return {{"A", draw(n, n)},
          {"B", draw(n, m)},
          {"C", draw(m, n)},
          {"D", draw(m, m)},
          {"P", symmetric(draw(n, n))},
          {"Q", symmetric(draw(n, n))},
          {"R", symmetric(draw(m, m))},
          {"u", draw(n, 1)},
          {"v", draw(n, 1)}};
}

std::optional<Matrix> valueOfText(const std::string& formula, const Assignment& letters,
                                  Index size) {
  try {
    return TextEvaluator(formula, letters).sum().asMatrix(size);
  } catch (const std::bad_optional_access&) {
    return std::nullopt;
  }
}

}  // namespace ncrank
