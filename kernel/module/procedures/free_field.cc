// The procedures of freefield.lib.
#include "kernel/freefield/decision.h"
#include "kernel/freefield/short_form.h"
#include "kernel/freefield/simplification.h"
#include "kernel/module/calls/call.h"
#include "kernel/module/conversion/read_expression.h"
#include "kernel/module/conversion/read_matrices.h"
#include "kernel/module/conversion/write_matrices.h"
#include "kernel/module/types/any_matrix.h"

namespace ncrank {
namespace {

// The options and one expression.
struct ExpressionCall {
  explicit ExpressionCall(Call& call)
      : context(call.start()),
        input(RingContext::current()),
        value(call.next("the expression")),
        node(addAnyExpression(input, value)) {}

  Decision decision() {
    Decision found = decide(input.expression, node, context);
    if (found.verdict != Decision::Verdict::kUndefined) return found;
    input.failUndefined("the expression", found.culprit);
  }

  Context& context;
  ExpressionInput input;
  leftv value;
  Index node;
};

Value zeroVerdict(const Decision& decision) {
  return Value::integer(decision.verdict == Decision::Verdict::kZero ? 1 : 0);
}

Value ncratIsDefined(Call& call) {
  ExpressionCall own(call);
  return Value::integer(findUndefined(own.input.expression, own.context) ? 0 : 1);
}

Value ncratEqual(Call& call) {
  Context& context = call.start();
  ExpressionInput input(RingContext::current());
  const auto next = [&](const char* what) {
    return explained(what, [&] { return addAnyExpression(input, call.next(what)); });
  };
  const Index first = next("the first expression");
  const Index lastOfFirst = input.expression.root();
  const Index second = next("the second expression");
  const Index difference = input.expression.addNode(Expression::Kind::kDifference, first, second);
  const Decision decision = decide(input.expression, difference, context);
  if (decision.verdict != Decision::Verdict::kUndefined) return zeroVerdict(decision);
  input.failUndefined(
      decision.culprit <= lastOfFirst ? "the first expression" : "the second expression",
      decision.culprit);
}

Value ncratWitness(Call& call) {
  ExpressionCall own(call);
  return matrixListValue(own.decision().witness, own.input.ring);
}

Value ncratParse(Call& call) {
  call.start(Draws::kNothing);
  ExpressionInput input(RingContext::current());
  const Index node = addAnyExpression(input, call.next("the expression"));
  return ncratValue(input.expression, node, input.ring);
}

Value ncratMinimal(Call& call) {
  ExpressionCall own(call);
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

Value ncratSimplify(Call& call) {
  ExpressionCall own(call);
  ExpressionInput& input = own.input;
  input.requireDefined("the expression", own.context);
  const std::string written = own.value->Typ() == STRING_CMD ? dataOf<const char*>(own.value)
                                                             : textOf(input.expression, own.node,
                                                                      input.notation, kLongestForm);
  const std::string shortest =
      simplified(input.expression, own.node, written, input.notation, own.context);
  ensure(own.value->Typ() == STRING_CMD || shortest.size() <= kLongestForm,
         "a text that was cut off is not returned");
  return Value::string(shortest);
}

Value ncratInverse(Call& call) {
  Context& context = call.start();
  ExpressionInput input(RingContext::current());
  const NodeMatrix entries = addAnyMatrix(input, call.next("the matrix"));
  input.requireDefined("an entry", context);
  std::vector<Value> rows;
  for (const auto& formulas :
       inverseOfEntries(input.expression, entries, input.notation, context)) {
    std::vector<Value> row;
    for (const std::string& formula : formulas) row.push_back(Value::string(formula));
    rows.push_back(Value::list(std::move(row)));
  }
  return Value::list(std::move(rows));
}

Value linearize(Call& call) {
  Context& context = call.start(Draws::kNothing);
  const RingContext ring = RingContext::current();
  const Linearised input = readLinearised(call.next("the matrix"), LetterOrder::kMatters, context);
  return Value::listOf(ring.owner, matrixOfForms(*input.stored, ring),
                       Value::integer(input.surplus));
}

}  // namespace

std::vector<Procedure> freeFieldProcedures() {
  return {{"ncratIsDefined", ncratIsDefined},
          {"ncratIsZero", [](Call& call) { return zeroVerdict(ExpressionCall(call).decision()); }},
          {"ncratEqual", ncratEqual},
          {"ncratWitness", ncratWitness},
          {"ncratParse", ncratParse},
          {"ncratMinimal", ncratMinimal},
          {"ncratSimplify", ncratSimplify},

          {"ncratInverse", ncratInverse},
          {"ncLinearize", linearize}};
}

}  // namespace ncrank
