// The procedures of freefield.lib.
#include "kernel/expressions/decide/decision.h"
#include "kernel/expressions/decide/shaped_decision.h"
#include "kernel/expressions/simplify/factors.h"
#include "kernel/expressions/simplify/shaped_results.h"
#include "kernel/expressions/simplify/short_form.h"
#include "kernel/expressions/simplify/simplification.h"
#include "kernel/expressions/syntax/latex.h"
#include "kernel/expressions/syntax/shape_option.h"
#include "kernel/module/calls/call.h"
#include "kernel/module/conversion/read_expression.h"
#include "kernel/module/conversion/read_matrices.h"
#include "kernel/module/conversion/write_matrices.h"
#include "kernel/module/types/any_matrix.h"

namespace ncrank {
namespace {

using Transposes = ExpressionInput::Transposes;

// The options of this library.
struct FormulaCall {
  explicit FormulaCall(Call& call, Transposes transposes = Transposes::kAllowed,
                       Draws draws = Draws::kRandomElements)
      : shapes(call.stringOption("shapes")),
        context(call.start(draws)),
        input(RingContext::current(), transposes, shapes) {}

  // Once all arguments are read.
  void keepUsedShapes() {
    if (shapes) dropUnusedShapes(input.notation, input.expression);
  }

  // For the procedures whose results live in the free field. Afterwards there are no shapes.
  void requireSquareLetters(Transposes transposes) {
    if (!shapes) return;
    keepUsedShapes();
    if (input.notation.sizes.size() > 1 || input.notation.fixedSize(0) > 0)
      throw Error("its result has no shapes, so all letters must be n x n for one named size");
    if (transposes == Transposes::kRefused && input.usesTransposes())
      throw Error(
          "this procedure takes no transposes, since the ring has no variable for them; use a new "
          "letter");
    input.notation.sizes.clear();
  }

  Decision decision(Index node) {
    keepUsedShapes();
    return shapes ? decideShaped(input.expression, node, input.notation, context)
                  : decide(input.expression, node, context);
  }

  std::optional<std::string> shapes;
  Context& context;
  ExpressionInput input;
};

// The same, and one expression.
struct ExpressionCall : FormulaCall {
  explicit ExpressionCall(Call& call, Transposes transposes = Transposes::kAllowed,
                          Draws draws = Draws::kRandomElements)
      : FormulaCall(call, transposes, draws),
        value(call.next("the expression")),
        node(addAnyExpression(input, value)) {}

  Decision verdict() {
    Decision found = decision(node);
    if (found.verdict != Decision::Verdict::kUndefined) return found;
    input.failUndefined("the expression", found.culprit);
  }

  leftv value;
  Index node;
};

Value zeroVerdict(const Decision& decision) {
  return Value::integer(decision.verdict == Decision::Verdict::kZero ? 1 : 0);
}

Value ncratIsDefined(Call& call) {
  ExpressionCall own(call);
  own.keepUsedShapes();
  Expression& expression = own.input.expression;
  const auto culprit = own.shapes ? findUndefinedShaped(expression, own.input.notation, own.context)
                                  : findUndefined(expression, own.context);
  return Value::integer(culprit ? 0 : 1);
}

Value ncratEqual(Call& call) {
  FormulaCall own(call);
  ExpressionInput& input = own.input;
  const auto next = [&](const char* what) {
    return explained(what, [&] { return addAnyExpression(input, call.next(what)); });
  };
  const Index first = next("the first expression");
  const Index lastOfFirst = input.expression.root();
  const Index second = next("the second expression");
  if (own.shapes) {
    const Shape left = shapeOf(input.expression, first, input.notation);
    const Shape right = shapeOf(input.expression, second, input.notation);
    if (!shapeOfSum(left, right))
      throw Error("the shapes do not fit: the first expression is ", input.notation.textOf(left),
                  ", and the second ", input.notation.textOf(right));
  }
  const Decision decision =
      own.decision(input.expression.addNode(Expression::Kind::kDifference, first, second));
  if (decision.verdict != Decision::Verdict::kUndefined) return zeroVerdict(decision);
  input.failUndefined(
      decision.culprit <= lastOfFirst ? "the first expression" : "the second expression",
      decision.culprit);
}

Value ncratWitness(Call& call) {
  ExpressionCall own(call);
  ExpressionInput& input = own.input;
  // Letters that do not occur get matrices of their shapes too.
  const Notation declared = input.notation;
  Decision decision = own.verdict();
  if (decision.verdict == Decision::Verdict::kNonZero && (own.shapes || input.usesTransposes())) {
    input.notation = declared;
    input.expression.shapes.clear();
    if (!own.shapes) makeLettersSquare(input.notation);
    decision.witness = shapedWitness(input.expression, own.node, input.notation, own.context);
  }
  return matrixListValue(decision.witness, input.ring);
}

Value ncratParse(Call& call) {
  ExpressionCall own(call, Transposes::kRefused, Draws::kNothing);
  own.requireSquareLetters(Transposes::kRefused);
  return ncratValue(own.input.expression, own.node, own.input.ring);
}

Value ncratMinimal(Call& call) {
  ExpressionCall own(call, Transposes::kRefused);
  own.requireSquareLetters(Transposes::kRefused);
  own.input.requireDefined("the expression", own.context);
  const RingContext& ring = own.input.ring;
  Lineariser lineariser(own.input.expression, own.context);
  const Realisation& least = lineariser.minimal(own.node);
  MatrixWriter pencil(ring, least.size(), least.size());
  pencil.addForms(least.pencil, indexRange(0, ring.variables()), 0, 0);
  // Singular has no matrices without rows.
  if (least.size() == 0) pencil.addConstant(Matrix::scalar(ring.field(), 1), 0, 0);
  return markedAsRealisation(Value::listOf(ring.owner, matrixValue(least.row, ring),
                                           pencil.finish(), matrixValue(least.column, ring)));
}

std::optional<std::string> prefixOfNames(Call& call) {
  std::optional<std::string> prefix = call.stringOption("names");
  const auto isLetter = [](unsigned char sign) { return std::isalpha(sign) != 0; };
  const auto isNamed = [](unsigned char sign) { return std::isalnum(sign) != 0 || sign == '_'; };
  if (!prefix ||
      (!prefix->empty() && isLetter(prefix->front()) && std::ranges::all_of(*prefix, isNamed)))
    return prefix;
  throw Error("the option \"names\" takes the start of a name, such as \"S\", not \"",
              abridged(*prefix), "\"");
}

Value stringsValue(const std::vector<std::string>& strings) {
  return Value::listOfEach(strings, Value::string);
}

Value withDefinitions(Value result, const NamedFormulas& named) {
  const auto pairOf = [](const auto& pair) { return stringsValue({pair.first, pair.second}); };
  return Value::listOf(nullptr, std::move(result), Value::listOfEach(named.definitions, pairOf));
}

Value ncratSimplify(Call& call) {
  const std::optional<std::string> prefix = prefixOfNames(call);
  ExpressionCall own(call);
  ExpressionInput& input = own.input;
  own.keepUsedShapes();
  input.requireDefined("the expression", own.context);
  const bool isString = own.value->Typ() == STRING_CMD;
  const std::string written =
      isString ? dataOf<const char*>(own.value)
               : textOf(input.expression, own.node, input.notation, kLongestForm);
  if (prefix && !own.shapes) makeLettersSquare(input.notation);
  const NamedFormulas shortest =
      input.notation.hasShapes()
          ? simplifiedShaped(input.expression, own.node, written, input.notation, prefix,
                             own.context)
          : NamedFormulas{
                {simplified(input.expression, own.node, written, input.notation, own.context)}, {}};
  ensure(isString || shortest.results.front().size() <= kLongestForm,
         "a text that was cut off is not returned");
  Value result = Value::string(shortest.results.front());
  return prefix ? withDefinitions(std::move(result), shortest) : std::move(result);
}

Value ncratInverse(Call& call) {
  const std::optional<std::string> prefix = prefixOfNames(call);
  FormulaCall own(call);
  ExpressionInput& input = own.input;
  const NodeMatrix entries = addAnyMatrix(input, call.next("the matrix"));
  own.keepUsedShapes();
  input.requireDefined("an entry", own.context);
  if (!own.shapes && !prefix) {
    return Value::listOfEach(
        inverseOfEntries(input.expression, entries, input.notation, own.context), stringsValue);
  }
  ShapedMatrix matrix{entries, Indices(entries.size()), Indices(entries.front().size())};
  if (own.shapes) {
    matrix = withBlockSizes(entries, input.expression, input.notation);
  } else {
    makeLettersSquare(input.notation);
  }
  const NamedFormulas inverse =
      shapedInverse(input.expression, matrix, input.notation, prefix, own.context);
  std::vector<Value> rows;
  for (auto row = inverse.results.begin(); row != inverse.results.end(); row += std::ssize(entries))
    rows.push_back(stringsValue({row, row + std::ssize(entries)}));
  return prefix ? withDefinitions(Value::list(std::move(rows)), inverse)
                : Value::list(std::move(rows));
}

Value ncratRank(Call& call) {
  FormulaCall own(call);
  ExpressionInput& input = own.input;
  leftv value = call.next("the matrix");
  requireOneMeaning(value);
  if (!own.shapes && !(isMatrixLike(value) && holdsFormula(value)))
    return Value::integer(rankOfAnyForm(value, own.context));
  const NodeMatrix entries = addAnyMatrix(input, value);
  own.keepUsedShapes();
  input.requireDefined("an entry", own.context);
  if (!own.shapes) return Value::integer(rankOfEntries(input.expression, entries, own.context));
  const ShapedMatrix matrix = withBlockSizes(entries, input.expression, input.notation);
  Domain domain(input.expression, input.notation, own.context);
  if (domain.hasFixedSizes()) throw Error("a rank is proved only if all sizes have names");
  return Value::string(domain.rankOf(matrix));
}

Value ncratFactor(Call& call) {
  ExpressionCall own(call);
  own.requireSquareLetters(Transposes::kAllowed);
  own.input.requireDefined("the expression", own.context);
  return stringsValue(
      polynomialFactors(own.input.expression, own.node, own.input.notation, own.context));
}

Value ncratLatex(Call& call) {
  FormulaCall own(call, Transposes::kAllowed, Draws::kNothing);
  ExpressionInput& input = own.input;
  leftv value = call.next("the expression");
  const NodeMatrix entries =
      looksLikeRealisation(value) ? NodeMatrix{{input.add(value)}} : addAnyMatrix(input, value);
  if (own.shapes) withBlockSizes(entries, input.expression, input.notation);
  return Value::string(latexOf(input.expression, entries, input.notation));
}

Value linearize(Call& call) {
  FormulaCall own(call, Transposes::kRefused, Draws::kNothing);
  leftv value = call.next("the matrix");
  if (own.shapes) addAnyMatrix(own.input, value);
  own.requireSquareLetters(Transposes::kRefused);
  const RingContext& ring = own.input.ring;
  const Linearised input = readLinearised(value, LetterOrder::kMatters, own.context);
  return Value::listOf(ring.owner, matrixOfForms(*input.stored, ring),
                       Value::integer(input.surplus));
}

}  // namespace

std::vector<Procedure> freeFieldProcedures() {
  return {{"ncratIsDefined", ncratIsDefined},
          {"ncratIsZero", [](Call& call) { return zeroVerdict(ExpressionCall(call).verdict()); }},
          {"ncratEqual", ncratEqual},
          {"ncratWitness", ncratWitness},
          {"ncratParse", ncratParse},
          {"ncratMinimal", ncratMinimal},
          {"ncratSimplify", ncratSimplify},
          {"ncratRank", ncratRank},
          {"ncratInverse", ncratInverse},
          {"ncratFactor", ncratFactor},
          {"ncratLatex", ncratLatex},
          {"ncLinearize", linearize}};
}

}  // namespace ncrank
