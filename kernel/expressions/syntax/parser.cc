#include "kernel/expressions/syntax/parser.h"

#include <algorithm>

#include "kernel/arithmetic/fields/function_field.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/arithmetic/lifting/residue.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool startsName(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '@' || c == '\'';
}

// About how many bits each factor adds to a power of the scalar.
double bitsPerFactor(const Matrix& scalar) {
  if (const FunctionField* functions = asFunctionField(scalar.field())) {
    const std::optional<Matrix> constant = functions->constantValue(scalar.data());
    constexpr double kPerTerm = 100;
    return constant ? bitsPerFactor(*constant) : kPerTerm;
  }
  if (!isNumberField(scalar.field()) || scalar.isZero()) return 0;
  // A root of unity has small powers, and any other number shows its growth in one of them.
  constexpr int kProbe = 12;
  const Matrix probe = joinCols(Matrix::scalar(scalar.field(), 1), power(scalar, kProbe));
  return static_cast<double>(numeratorBits(withoutDenominators(probe)) - 1) / kProbe;
}

class Parser {
 public:
  Parser(std::string_view source, const Notation& notation, Expression& expression)
      : source_(source), notation_(notation), expression_(expression) {
    for (Index k = 0; k < notation.ownLetters(); ++k) letters_.emplace(notation.letters[k], k);
  }

  Index whole() {
    const Index node = sum();
    if (position_ < source_.size()) failExpecting("an operator");
    return node;
  }

 private:
  using Kind = Expression::Kind;

  template <class... Parts>
  [[noreturn]] void failAt(size_t position, const Parts&... parts) const {
    throw Error("position ", position + 1, ": ", parts...);
  }
  [[noreturn]] void failExpecting(const char* expected) const {
    constexpr size_t kShown = 12;
    if (position_ == source_.size())
      failAt(position_, "expected ", expected, ", but the text ends");
    if (source_[position_] == '.')
      failAt(position_, "write a product with `*`; an exponent is an integer");
    if ((source_[position_] & 0x80) != 0)
      failAt(position_, "this character is not ASCII; type + - * / ^");
    std::string rest(source_.substr(position_, kShown));
    std::ranges::replace_if(
        rest, [](char c) { return c < ' ' || c > '~'; }, '?');
    failAt(position_, "expected ", expected, ", but found `", rest, "`");
  }

  // The next character that is no blank, or 0 at the end.
  char peek() {
    position_ = std::min(source_.size(), source_.find_first_not_of(" \t\r\n", position_));
    return position_ < source_.size() ? source_[position_] : '\0';
  }
  bool take(std::string_view symbol) {
    peek();
    if (!source_.substr(position_).starts_with(symbol)) return false;
    position_ += symbol.size();
    return true;
  }
  bool takePowerSign() { return take("^") || take("**"); }
  // Whether there was an odd number of minus signs.
  bool takeSigns() {
    bool negative = false;
    for (; peek() == '+' || peek() == '-'; ++position_) negative = negative != (peek() == '-');
    return negative;
  }
  std::string takeDigits() {
    const size_t start = position_;
    while (position_ < source_.size() && isDigit(source_[position_])) ++position_;
    return std::string(source_.substr(start, position_ - start));
  }

  // Without shapes, everything counts as a number.
  Shape shapeAt(Index node) {
    return notation_.hasShapes() ? shapeOf(expression_, node, notation_) : Shape::number();
  }

  Shape fitted(size_t start, Kind operation, const Shape& first, const Shape& second) const {
    try {
      return shapeOf(operation, first, second, notation_);
    } catch (const Error& error) {
      failAt(start, error.what(), ", at `",
             abridged(std::string(source_.substr(start, position_ - start))), "`");
    }
  }

  bool isScalar(const Shape& shape) const {
    return !shape.isConstant() && shape.isSquare() && notation_.fixedSize(shape.rows) == 1;
  }

  // A 1 x 1 factor commutes, so it may move to where the product has that size, also into brackets.
  std::optional<Indices> withScalarsMoved(Indices factors) {
    constexpr size_t kMostFactors = 1000;
    for (size_t k = 0; k < factors.size() && factors.size() < kMostFactors;) {
      const Expression::Node node = expression_.nodes[factors[k]];
      if (node.kind != Kind::kProduct || isScalar(shapeAt(factors[k]))) {
        ++k;
        continue;
      }
      factors[k] = node.second;
      factors.insert(factors.begin() + static_cast<Index>(k), node.first);
    }
    const auto scalars = std::stable_partition(
        factors.begin(), factors.end(), [&](Index node) { return !isScalar(shapeAt(node)); });
    if (scalars == factors.end()) return std::nullopt;
    const Index one = shapeAt(*scalars).rows;
    const auto after = std::find_if(factors.begin(), scalars,
                                    [&](Index node) { return shapeAt(node).rows == one; });
    std::rotate(after, scalars, factors.end());
    std::optional<Shape> shape = Shape::number();
    for (const Index node : factors) shape = shape ? shapeOfProduct(*shape, shapeAt(node)) : shape;
    return shape ? std::optional(factors) : std::nullopt;
  }

  Index productOf(const Indices& factors, const std::vector<size_t>& starts) {
    Shape shape = Shape::number();
    for (size_t k = 0; k < factors.size(); ++k) {
      if (!shapeOfProduct(shape, shapeAt(factors[k]))) {
        if (const auto moved = withScalarsMoved(factors))
          return expression_.addAll(Kind::kProduct, *moved);
      }
      shape = fitted(starts[k], Kind::kProduct, shape, shapeAt(factors[k]));
    }
    return expression_.addAll(Kind::kProduct, factors);
  }

  Index sum() {
    Indices terms;
    Shape shape = Shape::zero();
    do {
      peek();
      const size_t start = position_;
      terms.push_back(product());
      shape = fitted(start, Kind::kSum, shape, shapeAt(terms.back()));
    } while (peek() == '+' || peek() == '-');
    return expression_.addAll(Kind::kSum, terms);
  }

  Index product() {
    std::vector<size_t> starts{position_};
    Indices factors{signedPower()};
    bool afterDivisor = false;
    for (;;) {
      const bool afterInteger = endsWithInteger_;
      peek();
      starts.push_back(position_);
      if (take("/")) {
        const size_t start = position_ - 1;
        factors.push_back(inverted(signedPower(), start));
        // 1/2x has one reading in Singular, and a/2x or 1/x y has two in print.
        afterDivisor = !(afterInteger && endsWithInteger_);
      } else if (take("*")) {
        factors.push_back(signedPower());
        afterDivisor = false;
      } else if (startsName(peek()) || peek() == '(' || peek() == '[') {
        if (afterDivisor) {
          failAt(position_,
                 "it is unclear whether this factor belongs to the divisor; write `*` "
                 "before it, or put the divisor in brackets");
        }
        factors.push_back(powerOfAtom());
      } else {
        return productOf(factors, starts);
      }
    }
  }

  Index signedPower() {
    const bool negative = takeSigns();
    const Index node = powerOfAtom();
    return negative ? expression_.addNegative(node) : node;
  }

  Index powerOfAtom() {
    const bool isNumber = isDigit(peek());
    const size_t start = position_;
    Index base = withPrimes(atom());
    endsWithInteger_ =
        isNumber && source_.substr(start, position_ - start).find('.') == std::string_view::npos;
    if (!takePowerSign()) return base;
    const Index exponent = this->exponent();
    const size_t end = position_;
    if (takePowerSign()) failAt(end, "a power of a power needs brackets");
    const Matrix* constant = expression_.constantAt(base);
    if (constant != nullptr &&
        bitsPerFactor(*constant) * static_cast<double>(std::abs(exponent)) > kLargestPowerBits) {
      failAt(start, "this power has more than ", kLargestPowerBits, " bits");
    }
    const Index written = base;
    if (exponent < 0) base = inverted(base, start);
    if (exponent != 1) fitted(start, Kind::kProduct, shapeAt(base), shapeAt(base));
    const Index power = expression_.addPower(base, std::abs(exponent));
    if (power != base && expression_.constantAt(power) == nullptr)
      expression_.powers[power] = {written, exponent};
    return withPrimes(power);
  }

  bool isKnown(const std::string& name) const {
    return letters_.contains(name) || notation_.parameters.contains(name);
  }

  // A name of the ring may itself start with a prime.
  bool isAtPrime() {
    if (peek() != '\'') return false;
    const size_t start = position_;
    const bool isName = isKnown(takeName());
    position_ = start;
    return !isName;
  }

  Index withPrimes(Index node) {
    for (; isAtPrime(); ++position_) {
      if (notation_.transposes.empty())
        failAt(position_,
               "this procedure takes no transposes, since the ring has no variable for them; use a "
               "new letter");
      const Index original =
          std::exchange(node, expression_.addTranspose(node, notation_.transposes));
      if (node != original) expression_.transposeOf.try_emplace(node, original);
    }
    return node;
  }

  Index exponent() {
    const bool bracketed = take("(");
    const bool negative = takeSigns();
    if (!isDigit(peek())) failExpecting("an integer as the exponent");
    const size_t start = position_;
    Integer value;
    parseDecimal(takeDigits(), value.get());
    if (fmpz_cmp_si(value.get(), kLargestExponent) > 0) {
      failAt(start, "the exponent is above the limit of ", kLargestExponent);
    }
    if (bracketed && !take(")")) failExpecting("`)` after an integer as the exponent");
    return fmpz_get_si(value.get()) * (negative ? -1 : 1);
  }

  Index inverted(Index node, size_t start) {
    constexpr size_t kEnough = 256;
    fitted(start, Kind::kInverse, shapeAt(node), shapeAt(node));
    const Index inverse = expression_.addInverse(node);
    std::string written(source_.substr(start, std::min(position_ - start, kEnough)));
    written.erase(written.find_last_not_of(" \t\r\n") + 1);
    expression_.inverseTexts[inverse] = abridged(written);
    return inverse;
  }

  Index atom() {
    checkpoint();
    if (peek() == '(') return inBrackets();
    if (peek() == '[') return commutator();
    if (startsName(peek())) return named();
    if (!isDigit(peek()) && !isAtDecimalPlaces()) failExpecting("a number, a name or `(`");
    const size_t start = position_;
    takeDigits();
    if (isAtDecimalPlaces()) {
      ++position_;
      takeDigits();
    }
    const Matrix value = parseRational(source_.substr(start, position_ - start)).value();
    const auto constant = [&](const fmpz* integer) {
      return expression_.addConstant(Matrix::integer(expression_.field, integer));
    };
    const fmpq* fraction = as<fmpq>(value.data());
    const Index numerator = constant(&fraction->num);
    if (fmpz_is_one(&fraction->den)) return numerator;
    return expression_.addAll(Kind::kProduct,
                              {numerator, inverted(constant(&fraction->den), start)});
  }

  bool isAtDecimalPlaces() const {
    return position_ + 1 < source_.size() && source_[position_] == '.' &&
           isDigit(source_[position_ + 1]);
  }

  void openBracket() {
    if (++brackets_ > kDeepestBrackets) {
      failAt(position_, "brackets are nested more than ", kDeepestBrackets, " deep");
    }
    ++position_;
  }

  Index commutator() {
    const size_t start = position_;
    openBracket();
    const Index first = sum();
    if (!take(",")) failExpecting("`,` in the commutator [f, g]");
    const Index second = sum();
    if (!take("]")) failExpecting("an operator or `]`");
    --brackets_;
    const Index forth = productOf({first, second}, {start, start});
    const Index back = productOf({second, first}, {start, start});
    fitted(start, Kind::kSum, shapeAt(forth), shapeAt(back));
    return expression_.addAll(Kind::kSum, {forth, expression_.addNegative(back)});
  }

  Index inBrackets() {
    openBracket();
    const Index node = sum();
    if (!take(")")) failExpecting("an operator or `)`");
    --brackets_;
    return node;
  }

  // Whether some name goes on from this one with an index, as x(1) does from x.
  bool takesIndex(const std::string& name) const {
    const auto goesOn = [&](const auto& names) {
      const auto next = names.lower_bound(name + "(");
      return next != names.end() && next->first.starts_with(name + "(");
    };
    return goesOn(letters_) || goesOn(notation_.parameters);
  }

  std::string takeName() {
    const size_t start = position_;
    while (position_ < source_.size() &&
           (startsName(source_[position_]) || isDigit(source_[position_]) ||
            source_[position_] == '_')) {
      ++position_;
    }
    std::string name(source_.substr(start, position_ - start));
    // Primes that belong to no name of the ring are transposes.
    for (size_t prime = name.rfind('\'');
         prime != std::string::npos && prime > 0 && !isKnown(name) && !takesIndex(name);
         prime = name.rfind('\'')) {
      name.resize(prime);
      position_ = start + prime;
    }
    // An integer in brackets right after a name is an index, even if the ring has no such name.
    while (source_.substr(position_).starts_with('(') ? name != "inv"
                                                      : takesIndex(name) && peek() == '(') {
      const size_t close = source_.find_first_not_of("0123456789,- ", position_ + 1);
      if (close == std::string_view::npos || source_[close] != ')') break;
      for (; position_ <= close; ++position_) {
        if (source_[position_] != ' ') name += source_[position_];
      }
    }
    return name;
  }

  Index named() {
    const size_t start = position_;
    const std::string name = takeName();
    if (name == "inv" && peek() == '(') return inverted(inBrackets(), start);
    if (letters_.contains(name)) {
      const Index letter = expression_.addNode(Kind::kVariable, letters_.at(name));
      if (notation_.hasShapes())
        explained(text("position ", start + 1), [&] { return shapeAt(letter); });
      return letter;
    }
    if (notation_.parameters.contains(name)) {
      return expression_.addConstant(notation_.parameters.at(name));
    }
    if (name == "inv") failExpecting("`(` after inv");
    const std::string first = name.substr(0, 1);
    const bool runTogether = name.find('(') == std::string::npos &&
                             (letters_.contains(first) || notation_.parameters.contains(first));
    failAt(start, "the basering has no variable or parameter `", abridged(name), "`",
           runTogether ? "; write a product as x*y or x y, and a power as x^2" : "");
  }

  std::string_view source_;
  const Notation& notation_;
  Expression& expression_;
  std::map<std::string, Index> letters_;
  size_t position_ = 0;
  Index brackets_ = 0;
  bool endsWithInteger_ = false;  // the latest factor
};

}  // namespace

Index parseExpression(std::string_view source, const Notation& notation, Expression& expression) {
  return Parser(source, notation, expression).whole();
}

}  // namespace ncrank
