#include "kernel/structure/end_blocks.h"

#include <numeric>

#include "kernel/space/vectors.h"
#include "kernel/structure/composition.h"
#include "kernel/structure/jordan_hoelder.h"
#include "kernel/support/control.h"

namespace ncrank {

Representation kroneckerRepresentation(const MatrixSpace& space) {
  std::vector<Arrow> arrows;
  for (const Generator& generator : space.generators) {
    if (!generator.values().isZero())
      arrows.push_back({0, 1, Vectors(space.rows, space.cols, generator).dense()});
  }
  return {space.field, {space.cols, space.rows}, std::move(arrows)};
}

bool isEndBlockFinal(Index rows, Index cols, const std::function<MatrixSpace()>& block,
                     Context& context) {
  constexpr Index kSmallSize = 600;
  // Nothing smaller is shrunk as much as the block, so then nothing smaller is shrunk at all.
  if (std::abs(rows - cols) == 1) return true;
  if (rows == 0 || cols == 0 || std::lcm(rows, cols) > kSmallSize) return false;
  const UntrackedBounds untracked;
  const Representation whole = kroneckerRepresentation(block());
  // A stable image proves it. Few blocks are stable only over an infinite field.
  constexpr Index kImages = 3;
  for (Index attempt = 0; attempt < (canSpecialise(whole.field()) ? kImages : 1); ++attempt) {
    std::optional<Representation> image = whole.mapped(*workingMap(whole.field(), attempt, 0));
    if (image) image = localised(*image, {weightOf({rows, -cols})}, context);
    if (image && image->field()->isFinite() &&
        finiteVerdict(*image, Verdict::Kind::kSimple, context.random).isSimple())
      return true;
  }
  return false;
}

}  // namespace ncrank
