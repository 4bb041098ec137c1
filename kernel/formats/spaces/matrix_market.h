// NIST's Matrix Market format.
#pragma once

#include "kernel/formats/spaces/file_matrix.h"

namespace ncrank {

// By its banner or comments, or else by a first line of two or three counts between blanks.
bool looksLikeMatrixMarket(std::string_view contents);
// Throws an Error that gives the line.
FileMatrix readMatrixMarket(std::string_view contents, const FileField& field);

}  // namespace ncrank
