#include "kernel/stability/cone_face.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// The cone over a square has the rays (1, +-1, +-1).
TEST(ConeWalks, EndOnTheRaysOfThePointsFace) {
  const std::vector<Indices> rows{{1, 1, 0}, {1, -1, 0}, {1, 0, 1}, {1, 0, -1}};
  const auto raysFrom = [&](const Indices& weight) {
    ConeVector point = weightOf(weight);
    appendValues(point, 3, rows);
    ConeFace face(3, rows);
    face.narrowTo(point);
    std::set<Indices> rays;
    for (Index variant = 0; variant < 60; ++variant) {
      const ConeVector ray = face.rayFrom(point, variant);
      rays.insert(
          {fmpz_get_si(ray[0].get()), fmpz_get_si(ray[1].get()), fmpz_get_si(ray[2].get())});
    }
    return rays;
  };
  EXPECT_EQ(raysFrom({1000, 17, -3}),
            (std::set<Indices>{{1, 1, 1}, {1, 1, -1}, {1, -1, 1}, {1, -1, -1}}));
  EXPECT_EQ(raysFrom({1000, 1000, 1}), (std::set<Indices>{{1, 1, 1}, {1, 1, -1}}));
}

}  // namespace
}  // namespace ncrank
