// Spaces and certificates as JSON. docs/files.md has the format.
#pragma once

#include "kernel/formats/spaces/file_matrix.h"
#include "kernel/space/checker.h"

namespace ncrank {

struct SpaceFile {
  MatrixSpace space;
  std::vector<std::string> variables = {};  // one for each generator, or none
  std::optional<Certificate> certificate = std::nullopt;
};

// Throws an Error that gives the line. A certificate is not checked.
SpaceFile readSpaceJson(std::string_view contents, const FileField& field);

using TextSink = std::function<void(std::string_view)>;
// The certificate may be null.
void writeSpaceJson(const MatrixSpace& space, const std::vector<std::string>& variables,
                    const Certificate* certificate, const FileField& field, const TextSink& sink);

}  // namespace ncrank
