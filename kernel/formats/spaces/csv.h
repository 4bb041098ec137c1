// One matrix from a table of numbers, with or without a title and labels.
#pragma once

#include "kernel/formats/spaces/file_matrix.h"

namespace ncrank {

enum class DecimalMark { kFromTheFile, kPoint, kComma };

// Says in the warnings what it leaves out. Throws an Error that gives the line.
FileMatrix readCsv(std::string_view contents, const FieldPtr& field, DecimalMark mark,
                   std::vector<std::string>& warnings);

}  // namespace ncrank
