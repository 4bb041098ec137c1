// What the readers of matrix files share.
#pragma once

#include <functional>

#include "kernel/formats/text/lines.h"
#include "kernel/linalg/polynomial.h"
#include "kernel/space/generator.h"

namespace ncrank {

// What a file needs to know of the field beyond its arithmetic.
struct FileField {
  FieldPtr field;
  std::string name;
  // Between a scalar and its formula in the parameters. The second throws an Error.
  std::function<std::string(const Matrix&)> spell;
  std::function<Matrix(std::string_view)> parse;
  // Always the same root of a polynomial over the field, if one can be found.
  std::function<std::optional<Matrix>(const Polynomial&)> rootOf;
};

struct FileMatrix {
  Index rows;
  Index cols;
  Generator entries;
  bool isPattern = false;  // then the entries are over Q, and only their places count
};

// Throws an Error that gives the line unless the sizes are positive, and a space that large could
// fit in memory with so many entries.
void requireRoomForFile(const Lines& lines, const Field& field, Index rows, Index cols,
                        double entries);

}  // namespace ncrank
