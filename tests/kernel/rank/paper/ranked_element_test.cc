#include "kernel/rank/paper/ranked_element.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(Lines, AreWalkedUntilTheTestPassesOrTheFieldEnds) {
  const auto walk = [](const char* name) {
    const FieldPtr field = fieldNamed(name);
    const MatrixSpace space = spaceOf({Matrix::scalar(field, 1)});
    return firstOnLine(space, {matrixOf(field, {{0, 0}, {0, -1}})}, {Matrix::identity(field, 2)}, 2,
                       [](const RankedElement& element) { return element.rank == 2; });
  };
  EXPECT_TRUE(walk("3").matrices.front() == matrixOf(fieldNamed("3"), {{2, 0}, {0, 1}}));
  EXPECT_THROW(walk("2"), FieldTooSmall);
}

}  // namespace
}  // namespace ncrank
