#include "kernel/arithmetic/lifting/lifting.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

// Asks for a row that it knows.
class KnownRow final : public LiftingProblem {
 public:
  explicit KnownRow(Matrix row) : row_(std::move(row)) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    std::optional<Matrix> image = map.apply(row_);
    if (!image) return std::nullopt;
    return Sample{{0, {}}, std::move(*image)};
  }
  void offer(const Sample& candidate) override { solved_ = candidate.values == row_; }
  bool isSolved() const override { return solved_; }

 private:
  Matrix row_;
  bool solved_ = false;
};

using Lifts = OverField;

TEST_P(Lifts, RecoverQuotientsOfPowers) {
  const Matrix base = Matrix::numbered(field_, 5) + (asFunctionField(field_) != nullptr
                                                         ? parameterOf(field_, 0)
                                                         : power(Matrix::numbered(field_, 9), 20));
  KnownRow problem(inverse(power(base, 3)).value() * smallRandomMatrix(field_, 1, 6, random_));
  lift(field_, problem);
  EXPECT_TRUE(problem.isSolved());
}
INSTANTIATE_TEST_SUITE_P(Fields, Lifts,
                         testing::Values("Q", "Qi", "Qcubic", "Qt", "Qit", "F2t", "F3st"),
                         nameOfField);

}  // namespace
}  // namespace ncrank
