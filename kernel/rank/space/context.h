// The options of one computation, and the state that its steps share.
#pragma once

#include <functional>
#include <memory>
#include <random>

#include "kernel/arithmetic/linalg/integer.h"
#include "kernel/support/errors.h"

namespace ncrank {

struct CyclicExtension;
using CyclicExtensionSource = std::function<std::shared_ptr<const CyclicExtension>(
    const Integer& characteristic, Index degree)>;

enum class Method { kRandom, kDeterministic };
// What the deterministic method tries before the steps of the paper.
enum class Shortcut { kCauchyMatrices, kNone };
enum class Reduction { kGreedy, kConcavity };

struct StepCounts {
  Index randomElements = 0;
  Index wongSequences = 0;
  Index inPlaceSteps = 0;
  Index increments = 0;
  Index kummerRoundings = 0;
  Index artinSchreierRoundings = 0;
  Index windows = 0;
  Index greedyReductions = 0;
  Index concavityReductions = 0;
  Index dataReductions = 0;
  Index specialisations = 0;
};

struct Context {
  Context(CyclicExtensionSource source, std::uint64_t seed)
      : cyclicExtension(std::move(source)), random(seed) {}

  Method method = Method::kRandom;
  Shortcut shortcut = Shortcut::kCauchyMatrices;
  Reduction reduction = Reduction::kGreedy;
  // Rounds of the random search at the largest blow-up size before the deterministic method
  // takes over.
  Index roundsAtLargestSize = 12;

  CyclicExtensionSource cyclicExtension;
  std::mt19937_64 random;
  StepCounts steps;
};

}  // namespace ncrank
