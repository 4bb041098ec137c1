#include "kernel/rank/search/space_lifting.h"

namespace ncrank {

std::optional<Sample> SpaceLifting::sample(const FieldMap& map) {
  if (isSolved()) return std::nullopt;
  ++context_.steps.specialisations;
  const std::optional<MatrixSpace> image = space_.mapped(map);
  if (!image) return std::nullopt;
  std::optional<Sample> sample = sampleImage(*image, map);
  if (!sample || sample->shape < luckiest_) return std::nullopt;
  luckiest_ = sample->shape;
  return sample;
}

void SpaceLifting::offer(const Sample& candidate) {
  if (!isSolved() && candidate.shape == luckiest_) check(candidate);
}

}  // namespace ncrank
