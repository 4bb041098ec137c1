#include "kernel/rank/commutative_rank.h"

#include <bit>
#include <cmath>

#include "kernel/rank/random_search.h"
#include "kernel/rank/solve.h"
#include "kernel/space/blow_up.h"

namespace ncrank {

Index commutativeRank(const MatrixSpace& space, Context& context) {
  context.wantSmallest = false;
  const Solution solution = solve(space, context);
  const Index bound = solution.rank;
  if (solution.witness.size == 1 || bound == 0) return bound;

  // Ranks over an infinite field are exact here, since no fixed prime is lucky for every input.
  const std::uint64_t room = std::max<Index>(4096, 16 * bound);
  const auto embedding = Embedding::ofSize(space.field, room);
  const MatrixSpace roomy = space.mapped(*embedding).value();
  const std::uint64_t range = std::bit_floor(roomy.field->isFinite() ? roomy.field->size() : room);

  // Schwartz and Zippel: a point misses the rank with probability at most bound / range.
  const double bitsPerPoint = std::log2(static_cast<double>(range) / static_cast<double>(bound));
  const auto points = static_cast<Index>(64 / bitsPerPoint) + 1;
  Index best = 0;
  for (Index k = 0; k < points && best < bound; ++k) {
    const Witness point = randomWitness(roomy, 1, range, context.random);
    best = std::max(best, exactRank(blowUp(roomy, point.matrices), context));
  }
  return best;
}

}  // namespace ncrank
