#include "kernel/structure/composition/infinite_verdict.h"

#include "kernel/quivers/representations/morphism.h"
#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

Verdict::Kind verdictOnLoops(const char* field, const std::vector<Rows>& maps) {
  Random random(1);
  Context context = contextFor(Method::kRandom);
  Tuple loops;
  for (const Rows& map : maps) loops.push_back(matrixOf(fieldNamed(field), map));
  return infiniteVerdict(Localisation::of(hidden(loopsOf(loops), random), {}, context).value(),
                         context)
      .kind;
}

TEST(InfiniteVerdicts, ProveWhatNoPrimeCan) {
  // x^4 - 10 x^2 + 1 is irreducible, but splits modulo every prime.
  for (const char* field : {"Q", "Qi", "Qt"}) {
    EXPECT_EQ(verdictOnLoops(field, {{{0, 0, 0, -1}, {1, 0, 0, 0}, {0, 1, 0, 10}, {0, 0, 1, 0}}}),
              Verdict::Kind::kSimple);
  }
}

// An extension of Q(i) by its conjugate: every general element is semisimple.
TEST(InfiniteVerdicts, FindATwistedRadical) {
  EXPECT_EQ(verdictOnLoops("Q", {{{0, -1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, -1}, {0, 0, 1, 0}},
                                 {{0, 0, 1, 0}, {0, 0, 0, -1}, {0, 0, 0, 0}, {0, 0, 0, 0}}}),
            Verdict::Kind::kSplit);
}

TEST(InfiniteVerdicts, ProveAnInseparableExtensionSimple) {
  const FieldPtr field = fieldNamed("F2t");
  Matrix root = matrixOf(field, {{0, 0}, {1, 0}});
  root.setBlock(0, 1, parameterOf(field, 0));
  Context context = contextFor(Method::kRandom);
  EXPECT_EQ(infiniteVerdict(Localisation::of(loopsOf({root}), {}, context).value(), context).kind,
            Verdict::Kind::kSimple);
}

}  // namespace
}  // namespace ncrank
