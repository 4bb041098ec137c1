#include "kernel/structure/summands/jordan_hoelder.h"

#include "tests/kernel/common/quivers.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

class StableFactors : public OverField {
 protected:
  // The length of the longest chain of subrepresentations of the whole's slope.
  static Index lengthByDefinition(std::vector<PlainSub> subs, const Indices& theta,
                                  const Indices& dims, long prime) {
    const auto totalIn = [](const PlainSub& sub) {
      return std::accumulate(sub.begin(), sub.end(), Index{0},
                             [](Index sum, const Rows& rows) { return sum + std::ssize(rows); });
    };
    std::erase_if(subs, [&](const PlainSub& sub) {
      Index excess = 0;
      for (size_t v = 0; v < dims.size(); ++v)
        excess += theta[v] * (std::ssize(sub[v]) * totalOf(dims) - dims[v] * totalIn(sub));
      return excess != 0;
    });
    std::ranges::sort(subs, {}, totalIn);
    Index length = 0;
    const PlainSub* below = &subs.front();
    for (const PlainSub& sub : subs) {
      bool above = totalIn(sub) > totalIn(*below);
      for (size_t v = 0; v < dims.size(); ++v)
        above = above && spanContains(sub[v], (*below)[v], prime);
      if (above) std::tie(below, length) = std::pair(&sub, length + 1);
    }
    return length;
  }

  Context context_ = contextFor(Method::kRandom);
};

TEST_P(StableFactors, AreAsManyAsExhaustiveSearchFinds) {
  const auto prime = static_cast<long>(field_->size());
  // Both weights of a shape lie on a wall, and the long one needs rays.
  const std::vector<std::pair<QuiverShape, Indices>> cases{
      {{{3, 3}, {{0, 1}, {0, 1}}}, {1, -1}},
      {subspaceQuiver({1, 1, 1, 1, 2}), {1, 1, 1, 1, -2}},
      {subspaceQuiver({1, 1, 1, 1, 2}), {10007, 20011, 12007, 18011, -30018}},
      {{{2, 2, 2}, {{0, 1}, {1, 2}, {2, 0}, {0, 2}}}, {10007, 0, -10007}},
      {{{3}, {{0, 0}, {0, 0}}}, {0}}};
  for (const auto& [shape, theta] : cases) {
    Index split = 0;
    for (int round = 0; round < 60; ++round) {
      std::vector<PlainArrow> plain;
      std::vector<Arrow> arrows;
      for (const auto& [tail, head] : shape.arrows) {
        plain.push_back(
            {tail, head, randomRows(shape.dims[head], shape.dims[tail], prime, 100, random_)});
        arrows.push_back({tail, head, matrixOf(field_, plain.back().map)});
      }
      const Representation representation(field_, shape.dims, arrows);
      const PlainSlope slope{theta, Indices(theta.size(), 1)};
      if (!isSemistable(representation, slope, context_)) continue;
      const auto steps = stepsOf(representation, jordanHoelder(representation, slope, context_));
      ASSERT_EQ(std::ssize(steps),
                lengthByDefinition(allSubrepresentations(shape.dims, plain, prime), theta,
                                   shape.dims, prime));
      for (const Representation& factor : factorsOf(representation, steps)) {
        EXPECT_TRUE(fmpz_is_zero(valueOn(excessOver(representation, slope), factor.dims()).get()));
      }
      EXPECT_TRUE(steps.size() == 1 || !isStable(representation, slope, context_));
      split += steps.size() > 1 ? 1 : 0;
    }
    EXPECT_GT(split, 0);
  }
}

INSTANTIATE_TEST_SUITE_P(Fields, StableFactors, testing::Values("2", "3"), nameOfField);

using Stable = OverField;

// A pencil is stable only in size 1, and three generic matrices always are.
TEST_P(Stable, MeansOverTheClosure) {
  Context context = contextFor(Method::kRandom);
  const PlainSlope slope{{1, -1}, {1, 1}};
  std::vector<Arrow> arrows{{0, 1, Matrix::identity(field_, 3)},
                            {0, 1, matrixOf(field_, {{0, 0, 1}, {1, 0, 1}, {0, 1, 0}})}};
  const Representation pencil(field_, {3, 3}, arrows);
  EXPECT_EQ(jordanHoelder(pencil, slope, context).size(), 1);
  EXPECT_FALSE(isStable(pencil, slope, context));
  arrows.push_back({0, 1, matrixOf(field_, {{1, 0, 0}, {0, 0, 0}, {0, 0, 0}})});
  EXPECT_TRUE(isStable({field_, {3, 3}, arrows}, slope, context));
  EXPECT_TRUE(mentions(errorOf([&] {
                         jordanHoelder(pencil, PlainSlope{{-1, 1}, {1, 1}}, context);
                       }),
                       "not semistable"));
}
INSTANTIATE_TEST_SUITE_P(Fields, Stable, testing::Values("2", "3", "GF4", "Q", "Qi", "Qt", "F2t"),
                         nameOfField);

// The first prime, and the first point 67, make the basis singular.
TEST(UnluckyImages, CostOnlyAnotherImage) {
  Random random(1);
  for (const char* name : {"Q", "Qt"}) {
    const FieldPtr field = fieldNamed(name);
    Matrix basis = Matrix::identity(field, 12);
    basis.setBlock(0, 0,
                   name == std::string("Q") ? Matrix::scalar(field, 4194301)
                                            : parameterOf(field, 0) - Matrix::scalar(field, 67));
    std::vector<Arrow> arrows;
    for (int g = 0; g < 3; ++g)
      arrows.push_back({0, 1, basis * smallRandomMatrix(field, 12, 12, random)});
    Context context = contextFor(Method::kRandom);
    EXPECT_TRUE(
        isStable({field, {12, 12}, arrows}, {weightOf({1, -1}), weightOf({1, 1})}, context));
  }
}

}  // namespace
}  // namespace ncrank
