// The text files of Parker's and Ringe's MeatAxe.
#pragma once

#include "kernel/formats/spaces/file_matrix.h"

namespace ncrank {

bool looksLikeMeatAxe(std::string_view contents);
// A permutation counts as its matrix, with a 1 in row i at the image of i. Throws an Error that
// gives the line.
std::vector<FileMatrix> readMeatAxe(std::string_view contents, const FileField& field);

}  // namespace ncrank
