// A space from files of any of the formats, which their contents tell.
#pragma once

#include "kernel/formats/spaces/csv.h"
#include "kernel/formats/spaces/space_json.h"

namespace ncrank {

struct SpaceFileOptions {
  bool areEntriesIndependent = false;
  DecimalMark decimal = DecimalMark::kFromTheFile;
};

// The generators of all files in turn. Variables and a certificate come only from one JSON file.
// Throws an Error that names the file.
SpaceFile readSpaceFiles(const std::vector<std::string>& paths, const FileField& field,
                         const SpaceFileOptions& options, std::vector<std::string>& warnings);
// The same for the bytes of one.
SpaceFile readSpaceText(std::string bytes, const FileField& field, const SpaceFileOptions& options,
                        std::vector<std::string>& warnings);

}  // namespace ncrank
