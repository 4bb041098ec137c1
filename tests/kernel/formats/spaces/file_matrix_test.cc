#include "kernel/formats/spaces/file_matrix.h"

#include "tests/kernel/common/files.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(FileMatrices, AreRefusedAtOnceIfTheyCannotFit) {
  expectFaults({{"1099511627776 2 1\n1 1 1", "line 1: the size 1099511627776 x 2 is beyond"},
                {"%%MatrixMarket matrix array real general\n900000000 900000000\n1",
                 "the matrix that line 2 promises"},
                {"0 3 0", "is not positive"}});
}

}  // namespace
}  // namespace ncrank
