#include "kernel/arithmetic/lifting/lifting.h"

#include "kernel/arithmetic/fields/extension.h"
#include "kernel/arithmetic/lifting/embedding.h"
#include "kernel/arithmetic/lifting/evaluation.h"
#include "kernel/arithmetic/lifting/interpolation.h"
#include "kernel/arithmetic/lifting/reconstruction.h"
#include "kernel/arithmetic/lifting/residue.h"

namespace ncrank {
namespace {

using Sampler = std::function<std::optional<Sample>(const FieldMapPtr&)>;

// The coefficients modulo one prime, if all its residue fields give the same shape.
std::optional<Sample> sampleModulo(const PrimeSplitting& splitting, const Sampler& sample) {
  std::optional<Sample> joined;
  for (const FieldMapPtr& map : splitting.maps) {
    std::optional<Sample> part = sample(map);
    if (!part || (joined && joined->shape != part->shape)) return std::nullopt;
    const Matrix coefficients = coefficientsOf(part->values);
    joined = Sample{std::move(part->shape),
                    joined ? joinCols(joined->values, coefficients) : coefficients};
  }
  if (joined->values.cols() > 1) joined->values = joined->values * splitting.recombination;
  return joined;
}

// Offers candidates over a number field for as long as `going` holds.
void liftByPrimes(const FieldPtr& field, const Sampler& sample,
                  const std::function<void(const Sample&)>& offer,
                  const std::function<bool()>& going) {
  PrimeSequence primes(field);
  SampleShape shape;
  Reconstruction reconstruction(field);
  while (going()) {
    std::optional<Sample> image = sampleModulo(primes.next(), sample);
    if (!going()) return;
    if (!image || image->shape < shape) continue;
    if (image->shape > shape) {
      shape = image->shape;
      reconstruction = Reconstruction(field, shape.spanningRows);
    }
    if (std::optional<Matrix> values = reconstruction.add(std::move(image->values))) {
      offer({shape, std::move(*values)});
    }
  }
}

void liftOverFunctionField(const FieldPtr& field, LiftingProblem& problem) {
  const FieldPtr& constants = asFunctionField(field)->constants();
  Interpolation interpolation(field, problem);
  const auto going = [&] { return !problem.isSolved() && !interpolation.hasGivenUp(); };
  if (!constants->isFinite()) {
    liftByPrimes(
        constants, [&](const FieldMapPtr& map) { return interpolation.coefficients(map); },
        [&](const Sample& candidate) { interpolation.offer(candidate); }, going);
    return;
  }
  while (going()) {
    const auto embedding =
        Embedding::ofSize(constants, PointSequence::roomFor(interpolation.round()));
    const std::optional<Sample> image = interpolation.coefficients(embedding);
    if (!image) continue;
    if (std::optional<Matrix> values = embedding->restrict(image->values)) {
      interpolation.offer({image->shape, std::move(*values)});
    } else {
      interpolation.nextRound();
    }
  }
}

}  // namespace

void lift(const FieldPtr& field, LiftingProblem& problem) {
  if (asFunctionField(field) != nullptr) return liftOverFunctionField(field, problem);
  liftByPrimes(
      field, [&](const FieldMapPtr& map) { return problem.sample(*map); },
      [&](const Sample& candidate) { problem.offer(candidate); },
      [&] { return !problem.isSolved(); });
}

}  // namespace ncrank
