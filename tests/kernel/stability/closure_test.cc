#include "kernel/stability/closure.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(HeaviestClosedSets, AgreeWithTryingEverySet) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    Indices values(7);
    for (Index& value : values) value = static_cast<Index>(random() % 11) - 5;
    const Edges arrows = randomEdges(7, 7, round % 12, Graph::kBipartite, random);
    std::pair<Index, Index> best{0, 0};  // the value, and minus the set
    for (Index set = 0; set < 128; ++set) {
      const auto holds = [&](Index v) { return (set >> v & 1) == 1; };
      if (std::ranges::any_of(
              arrows, [&](const auto& ends) { return holds(ends.first) && !holds(ends.second); }))
        continue;
      Index value = 0;
      for (Index v = 0; v < 7; ++v) value += holds(v) ? values[v] : 0;
      best = std::max(best, {value, -set});
    }
    const std::vector<bool> found = heaviestClosedSet(weightOf(values), arrows);
    for (Index v = 0; v < 7; ++v) ASSERT_EQ(found[v], (-best.second >> v & 1) == 1) << round;
  }
}

}  // namespace
}  // namespace ncrank
