#include "kernel/structure/end_blocks.h"

#include <numeric>

#include "kernel/quiver/kronecker.h"
#include "kernel/structure/localisation.h"
#include "kernel/structure/meataxe.h"
#include "kernel/support/control.h"

namespace ncrank {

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
    const std::optional<Localisation> localised =
        image ? Localisation::of(*image, {weightOf({rows, -cols})}, context) : std::nullopt;
    if (localised && meatAxe(localised->exact(), context.random).kind == Verdict::Kind::kSimple)
      return true;
  }
  return false;
}

}  // namespace ncrank
