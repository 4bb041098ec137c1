#include "kernel/rank/search/space_lifting.h"

#include "kernel/arithmetic/lifting/residue.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// The shape is the rank of the first generator's image.
class RankLifting final : public SpaceLifting {
 public:
  RankLifting(const MatrixSpace& space, Context& context) : SpaceLifting(space, context) {}
  bool isSolved() const override { return checks > 0; }

  int checks = 0;

 private:
  std::optional<Sample> sampleImage(const MatrixSpace& image, const FieldMap&) override {
    return Sample{{rankOf(image.generators.front().values()), {}}, Matrix()};
  }
  void check(const Sample&) override { ++checks; }
};

TEST(SpaceLifting, KeepsToTheLuckiestShape) {
  const FieldPtr field = fieldNamed("Q");
  // diag(5, 1/3) has a pole modulo 3, and a lower rank modulo 5.
  Matrix diagonal = Matrix::identity(field, 2);
  diagonal.setLong(0, 0, 5);
  diagonal.setLong(1, 1, 3);
  field->invert(diagonal.at(1, 1));
  const MatrixSpace space = spaceOf({diagonal});
  Context context = contextFor(Method::kRandom);
  RankLifting problem(space, context);
  const auto modulo = [&](Word prime) {
    return problem.sample(*splitPrime(field, prime).value().maps.front());
  };

  EXPECT_FALSE(modulo(3));
  const Sample unlucky = modulo(5).value();
  const Sample lucky = modulo(7).value();
  EXPECT_FALSE(modulo(5));
  problem.offer(unlucky);
  EXPECT_EQ(problem.checks, 0);
  problem.offer(lucky);
  problem.offer(lucky);
  EXPECT_EQ(problem.checks, 1);
  EXPECT_FALSE(modulo(7));
}

}  // namespace
}  // namespace ncrank
