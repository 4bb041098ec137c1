#include "kernel/quivers/stability/king.h"

#include "kernel/quivers/stability/stability.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// 2^30 paths. Their span is everything after a few steps, or stays within the maps that kill a
// vector.
TEST(Quiver, PathsAreNeverListed) {
  Random random(8);
  for (const char* name : {"32003", "Q"}) {
    for (const bool withKernel : {false, true}) {
      const FieldPtr field = fieldNamed(name);
      std::vector<Arrow> arrows;
      for (Index k = 0; k < 60; ++k) {
        Matrix map = randomInvertible(field, 4, random);
        // The last vector dies at the first arrows.
        for (Index i = 0; withKernel && i < 4; ++i) map.setLong(i, 3, k >= 2 && i == 3 ? 1 : 0);
        arrows.push_back({k / 2, k / 2 + 1, std::move(map)});
      }
      Slope slope{Weight(31), Weight(31, Integer(1))};
      slope.theta.front() = Integer(1);
      slope.theta.back() = Integer(-1);
      Context context = contextFor(Method::kRandom);
      EXPECT_EQ(isSemistable({field, Indices(31, 4), arrows}, slope, context), !withKernel);
    }
  }
}

}  // namespace
}  // namespace ncrank
