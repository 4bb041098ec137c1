#include "kernel/structure/summands/splitting.h"

#include "kernel/structure/homomorphisms/homomorphisms.h"
#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Splitting, SeparatesHiddenCopiesOverQOnEverySeed) {
  for (Index seed = 0; seed < 12; ++seed) {
    Random random(seed);
    Context context = contextFor(Method::kRandom, Reduction::kGreedy, seed);
    // One loop has a number field as its endomorphisms, and two have only Q.
    const QuiverShape shape{{2 + seed % 2}, Edges(seed % 3 == 0 ? 1 : 2, {0, 0})};
    const Representation one = randomRepresentation(fieldNamed("Q"), shape, random);
    const std::vector<const Representation*> copies(seed < 8 ? 2 : 3, &one);
    EXPECT_GE(splitDirectly(hidden(directSum(copies), random), context).parts.size(), 2) << seed;
  }
}

TEST(Splitting, ProvesALocalRingThatNoElementGenerates) {
  Context context = contextFor(Method::kRandom);
  for (const char* name : {"2", "3", "Q", "Qt"}) {
    const FieldPtr field = fieldNamed(name);
    const Splitting splitting =
        splitDirectly(loopsOf({matrixOf(field, {{0, 1, 0}, {0, 0, 0}, {0, 0, 0}}),
                               matrixOf(field, {{0, 0, 1}, {0, 0, 0}, {0, 0, 0}})}),
                      context);
    EXPECT_TRUE(splitting.parts.empty() && splitting.isProved) << name;
  }
}

}  // namespace
}  // namespace ncrank
