// The procedures of ncrank.lib that work on one element of a blow-up.
#include "kernel/module/calls/call.h"
#include "kernel/module/conversion/read_matrices.h"
#include "kernel/module/conversion/write_matrices.h"
#include "kernel/module/types/space.h"
#include "kernel/rank/paper/escaping_chain.h"
#include "kernel/rank/search/single_steps.h"
#include "kernel/rank/space/checker.h"

namespace ncrank {
namespace {

// The arguments (T, X) and the options.
struct ElementCall {
  explicit ElementCall(Call& call)
      : context(call.start(Draws::kNothing)),
        ring(RingContext::current()),
        stored(SpaceType::read(call.next("the space"))),
        space(stored->space),
        matrices(readConstantMatrices(call.nextList("the matrices X"), ring, "matrix")) {
    if (matrices.empty() || std::ssize(matrices) != space.variableCount()) {
      throw Error("the list has ", matrices.size(), " matrices, but the space needs ",
                  space.variableCount(), ", one for each ",
                  stored->fromForms ? "ring variable" : "generator");
    }
    for (size_t g = 0; g < matrices.size(); ++g) {
      if (size() < 1 || matrices[g].rows() != size() || matrices[g].cols() != size()) {
        throw Error("matrix ", g + 1, " is ", matrices[g].rows(), " x ", matrices[g].cols(),
                    "; all must be square and of one size");
      }
    }
    if (space.isAffine()) matrices.push_back(Matrix::identity(space.field, size()));
  }

  Index size() const { return matrices.front().rows(); }

  Value listOf(Tuple result) const {
    result.resize(space.variableCount());
    return matrixListValue(result, ring);
  }

  Context& context;
  RingContext ring;
  SpaceType::Handle stored;
  const MatrixSpace& space;
  Tuple matrices;
};

template <auto Step>
Value singleStep(Call& call) {
  const ElementCall element(call);
  return element.listOf(Step(element.space, element.matrices, element.context));
}

Value blowUpMatrix(Call& call) {
  const ElementCall element(call);
  return matrixValue(tensorSum(element.space, element.matrices, element.size()), element.ring);
}

Value wong(Call& call) {
  const ElementCall element(call);
  const ChainSearch search(element.space, {element.space, element.matrices});
  const WongSequence sequence = search.wholeSequence();

  Subspace term(element.space.field, element.space.rows);
  std::vector<Value> terms;
  for (const Matrix& step : sequence.steps) {
    term.insert(step);
    terms.push_back(moduleValue(term.basis(), element.ring));
  }
  if (terms.empty()) terms.push_back(moduleValue(term.basis(), element.ring));
  std::vector<Value> links;
  for (const ChainLink& link : search.escapingChain()) {
    const Index generator = link.generator < element.space.variableCount() ? link.generator + 1 : 0;
    links.push_back(Value::intvecOf({generator, link.row + 1, link.col + 1}));
  }
  return Value::listOf(element.ring.owner, Value::list(std::move(terms), element.ring.owner),
                       Value::integer(sequence.contained ? 1 : 0), Value::list(std::move(links)));
}

Value window(Call& call) {
  const ElementCall element(call);
  Window found = single_step::window(element.space, element.matrices, element.context);
  for (Indices* indices : {&found.rows, &found.cols}) {
    for (Index& index : *indices) ++index;
  }
  return Value::listOf(element.ring.owner, element.listOf(std::move(found.matrices)),
                       Value::intvecOf(found.rows), Value::intvecOf(found.cols));
}

Value stepCounts(Call& /*call*/) {
  const StepCounts& steps = Call::latestSteps();
  std::vector<Value> counts;
  for (const auto& [name, count] : std::initializer_list<std::pair<const char*, Index>>{
           {"random elements", steps.randomElements},
           {"Wong sequences", steps.wongSequences},
           {"in-place steps", steps.inPlaceSteps},
           {"increments", steps.increments},
           {"Kummer roundings", steps.kummerRoundings},
           {"Artin-Schreier roundings", steps.artinSchreierRoundings},
           {"windows", steps.windows},
           {"greedy reductions", steps.greedyReductions},
           {"concavity reductions", steps.concavityReductions},
           {"data reductions", steps.dataReductions},
           {"specialisations", steps.specialisations}}) {
    counts.push_back(Value::listOf(nullptr, Value::string(name), Value::integer(count)));
  }
  return Value::list(std::move(counts));
}

}  // namespace

std::vector<Procedure> stepProcedures() {
  return {{"blowUpMatrix", blowUpMatrix},
          {"wongSequence", wong},
          {"incrementBlowUp", singleStep<single_step::increment>},
          {"roundUpBlowUp", singleStep<single_step::roundUp>},
          {"blowUpWindow", window},
          {"reduceBlowUp", singleStep<single_step::reduceBlowUp>},
          {"reduceEntries", singleStep<single_step::reduceData>},
          {"ncrankSteps", stepCounts}};
}

}  // namespace ncrank
