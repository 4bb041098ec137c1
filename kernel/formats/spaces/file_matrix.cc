#include "kernel/formats/spaces/file_matrix.h"

#include <climits>

#include "kernel/support/memory.h"

namespace ncrank {

void requireRoomForFile(const Lines& lines, const Field& field, Index rows, Index cols,
                        double entries) {
  if (rows < 1 || cols < 1) lines.fail("the size ", rows, " x ", cols, " is not positive");
  if (std::max(rows, cols) > INT_MAX)
    lines.fail("the size ", rows, " x ", cols, " is beyond Singular's limit of ", INT_MAX);
  const std::string purpose = text("the matrix that line ", lines.number(), " promises");
  requireMemory(
      128 * static_cast<double>(rows + cols) + entries * static_cast<double>(field.width()),
      purpose.c_str());
}

}  // namespace ncrank
