// Reading matrices from text, for the tests of the formats.
#pragma once

#include "kernel/fields/rational_field.h"
#include "kernel/formats/spaces/space_files.h"
#include "tests/kernel/common/mutations.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {

// It finds roots by trying the first elements, and spells only rational numbers.
inline FileField fileFieldNamed(const std::string& name) {
  const FieldPtr field = fieldNamed(name);
  return {field, name, exactText, [](std::string_view) -> Matrix { throw Error("no formula"); },
          [=](const Polynomial& polynomial) -> std::optional<Matrix> {
            for (std::uint64_t k = 0; k < 30; ++k) {
              if (polynomial.valueAt(Matrix::numbered(field, k)).isZero())
                return Matrix::numbered(field, k);
            }
            return std::nullopt;
          }};
}

inline SpaceFile spaceInText(const std::string& contents, const std::string& field = "Q",
                             const SpaceFileOptions& options = {}) {
  std::vector<std::string> warnings;
  return readSpaceText(contents, fileFieldNamed(field), options, warnings);
}

inline Tuple matricesInText(const std::string& contents, const std::string& field = "Q",
                            const SpaceFileOptions& options = {}) {
  const MatrixSpace space = spaceInText(contents, field, options).space;
  Tuple matrices;
  for (const Generator& generator : space.generators)
    matrices.push_back(Vectors(space.rows, space.cols, generator).dense());
  return matrices;
}

inline void expectMatrix(const std::string& contents, const Rows& rows,
                         const std::string& field = "Q") {
  EXPECT_TRUE(matricesInText(contents, field) == Tuple{matrixOf(fieldNamed(field), rows)})
      << contents;
}

// Pairs of a text and a part of its error.
inline void expectFaults(const std::vector<std::pair<std::string, std::string>>& faults,
                         const std::string& field = "Q") {
  for (const auto& fault : faults)
    EXPECT_TRUE(mentions(errorOf([&] { spaceInText(fault.first, field); }), fault.second));
}

inline void expectReaderSurvives(const std::string& contents, const std::string& field = "Q") {
  expectSurvivesMutations(contents,
                          [&](const std::string& damaged) { spaceInText(damaged, field); });
}

}  // namespace ncrank
