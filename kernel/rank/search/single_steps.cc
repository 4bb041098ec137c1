#include "kernel/rank/search/single_steps.h"

#include "kernel/rank/paper/data_reduction.h"
#include "kernel/rank/paper/increment.h"
#include "kernel/rank/paper/main_loop.h"
#include "kernel/rank/paper/reduction.h"
#include "kernel/rank/paper/round_up.h"
#include "kernel/rank/search/solve.h"

namespace ncrank::single_step {
namespace {

// Returns nothing to ask for another specialisation.
using Step = std::function<std::optional<RankedElement>(const MatrixSpace&, const RankedElement&)>;

Index rankOver(const MatrixSpace& space, const Tuple& matrices) {
  return exactRank(blowUp(space, matrices));
}

// Runs the step in the field itself if that is finite, and otherwise in a specialisation that keeps
// the element's rank, so that numbers cannot grow.
Tuple run(const MatrixSpace& space, const Tuple& matrices, const Step& step,
          std::optional<Index> knownRank = std::nullopt) {
  if (!canSpecialise(space.field)) return step(space, {space, matrices}).value().matrices;
  const Index rank = knownRank ? *knownRank : rankOver(space, matrices);
  return FiniteImages(space.field).find([&](const FieldMap& map) -> std::optional<Tuple> {
    const std::optional<MatrixSpace> image = space.mapped(map);
    const std::optional<Tuple> point = map.applyToAll(matrices);
    if (!image || !point) return std::nullopt;
    const RankedElement element(*image, *point);
    const auto result = element.rank < rank ? std::nullopt : step(*image, element);
    return result ? std::optional(map.pullBack(result->matrices)) : std::nullopt;
  });
}

// Data reduction makes a lifted witness readable, and often leads from an extension back into the
// field. The rank may rise on the way, and is then rounded again.
RankedElement tidied(const MatrixSpace& space, RankedElement element, Context& context) {
  do {
    element =
        ncrank::reduceData(space, roundUpToWitness(space, std::move(element), context), context);
  } while (!element.isRound());
  return element;
}

}  // namespace

Tuple increment(const MatrixSpace& space, const Tuple& matrices, Context& context) {
  std::optional<Index> largest;
  bool isLargest = false;
  Tuple larger = run(
      space, matrices,
      [&](const MatrixSpace& image, const RankedElement& element) -> std::optional<RankedElement> {
        const Chain chain = ChainSearch(image, element).escapingChain();
        if (!chain.empty()) {
          return withIdentityConstant(image, ncrank::increment(image, element, chain, context));
        }
        // A specialisation may have lost rank, so there only the true rank can tell.
        if (canSpecialise(space.field) && !largest) {
          Context own(context.cyclicExtension, 0);
          own.method = Method::kDeterministic;
          largest = nonCommutativeRank(space, own) * element.size();
        }
        isLargest = !largest || element.rank == *largest;
        return isLargest ? std::optional(element) : std::nullopt;
      });
  return isLargest ? matrices : larger;
}

Tuple roundUp(const MatrixSpace& space, Tuple matrices, Context& context) {
  const Step step = [&](const MatrixSpace& image, const RankedElement& element) {
    return space.field->isFinite() ? roundUpToWitness(image, element, context)
                                   : tidied(image, element, context);
  };
  // A lifted element may have a larger rank than its specialisation.
  for (;;) {
    const Index rank = rankOver(space, matrices);
    if (rank % matrices.front().rows() == 0) return matrices;
    matrices = run(space, matrices, step, rank);
  }
}

Window window(const MatrixSpace& space, const Tuple& matrices, Context& context) {
  Window found;
  Tuple lifted = run(space, matrices, [&](const MatrixSpace& image, const RankedElement& element) {
    found = findWindow(image, element, context);
    const MatrixSpace square = image.restricted(found.rows, found.cols);
    return withIdentityConstant(square, {square, found.matrices});
  });
  found.matrices = std::move(lifted);
  return found;
}

Tuple reduceData(const MatrixSpace& space, const Tuple& matrices, Context& context) {
  return run(space, matrices, [&](const MatrixSpace& image, const RankedElement& element) {
    return ncrank::reduceData(image, element, context);
  });
}

Tuple reduceBlowUp(const MatrixSpace& space, const Tuple& matrices, Context& context) {
  const auto step = [&](const MatrixSpace& image, const RankedElement& element) {
    RankedElement smaller = ncrank::reduceBlowUp(image, element, context);
    return image.field == space.field ? roundUpToWitness(image, std::move(smaller), context)
                                      : tidied(image, std::move(smaller), context);
  };
  if (!space.field->isFinite()) return roundUp(space, run(space, matrices, step), context);
  Tuple reduced = inLargeEnoughField(space, [&](const Embedding& embedding) {
    const MatrixSpace image = space.mapped(embedding).value();
    return embedding.pullBack(
        step(image, {image, embedding.applyToAll(matrices).value()}).matrices);
  });
  // The regular representation can outgrow a witness that was small already.
  const bool grown = reduced.front().rows() > matrices.front().rows();
  return grown && RankedElement(space, matrices).isRound() ? matrices : reduced;
}

}  // namespace ncrank::single_step
