#include "kernel/formats/spaces/space_files.h"

#include <algorithm>
#include <cmath>

#include "kernel/formats/spaces/matrix_market.h"
#include "kernel/formats/spaces/meataxe_text.h"
#include "kernel/support/control.h"
#include "kernel/support/files.h"

namespace ncrank {
namespace {

// One generator for each place that is not zero, row by row.
std::vector<Generator> independentEntries(const Generator& matrix, const FieldPtr& target) {
  const FieldPtr& field = matrix.values().field();
  const Matrix one = Matrix::scalar(field, 1);
  const Matrix unit = Matrix::scalar(target, 1);
  std::vector<std::tuple<int, int, const Element*>> entries;
  matrix.forEachEntry(
      [&](Index i, Index j, const Element* value) { entries.emplace_back(i, j, value); });
  std::ranges::sort(entries);
  std::vector<Generator> generators;
  generators.reserve(entries.size());
  for (auto entry = entries.begin(); entry != entries.end();) {
    checkpoint();
    const Index row = std::get<0>(*entry);
    const Index col = std::get<1>(*entry);
    Matrix sum(field, 1, 1);
    for (; entry != entries.end() && std::get<0>(*entry) == row && std::get<1>(*entry) == col;
         ++entry)
      field->addScaled(sum.data(), std::get<2>(*entry), one.data(), 1);
    if (!sum.isZero()) generators.emplace_back(Indices{row}, Indices{col}, unit);
  }
  return generators;
}

void append(MatrixSpace& space, MatrixSpace more) {
  if (space.rows != more.rows || space.cols != more.cols)
    throw Error("a matrix is ", more.rows, " x ", more.cols, ", but the first is ", space.rows,
                " x ", space.cols);
  std::ranges::move(more.generators, std::back_inserter(space.generators));
}

SpaceFile spaceOfMatrices(std::vector<FileMatrix> matrices, const FieldPtr& field) {
  if (matrices.empty()) throw Error("it holds no matrix");
  MatrixSpace space(field, matrices.front().rows, matrices.front().cols);
  for (FileMatrix& matrix : matrices) {
    MatrixSpace single(field, matrix.rows, matrix.cols);
    single.generators.push_back(std::move(matrix.entries));
    append(space, std::move(single));
  }
  return {std::move(space)};
}

// Also whether it is a pattern.
std::pair<SpaceFile, bool> readAsItStands(std::string bytes, const FileField& field,
                                          DecimalMark decimal, std::vector<std::string>& warnings) {
  const std::string contents = plainText(std::move(bytes));
  const std::string_view first = Lines(contents).nextContent('\0').value_or("");
  if (first.empty()) throw Error("it is empty");
  if (first.starts_with('[') || first.starts_with('{'))
    return {readSpaceJson(contents, field), false};
  if (first.starts_with("scc2020")) throw Error("it holds a persistence module; use readSCC");
  if (looksLikeMeatAxe(contents))
    return {spaceOfMatrices(readMeatAxe(contents, field), field.field), false};
  std::vector<FileMatrix> one;
  one.push_back(looksLikeMatrixMarket(contents)
                    ? readMatrixMarket(contents, field)
                    : readCsv(contents, field.field, decimal, warnings));
  const bool isPattern = one.front().isPattern;
  return {spaceOfMatrices(std::move(one), field.field), isPattern};
}

}  // namespace

SpaceFile readSpaceText(std::string bytes, const FileField& field, const SpaceFileOptions& options,
                        std::vector<std::string>& warnings) {
  auto [read, isPattern] = readAsItStands(std::move(bytes), field, options.decimal, warnings);
  if (!isPattern && !options.areEntriesIndependent) return std::move(read);
  MatrixSpace& space = read.space;
  if (space.generatorCount() != 1)
    throw Error("independent entries need one matrix, but it has ", space.generatorCount());
  return {{field.field, space.rows, space.cols,
           independentEntries(space.generators.front(), field.field)}};
}

SpaceFile readSpaceFiles(const std::vector<std::string>& paths, const FileField& field,
                         const SpaceFileOptions& options, std::vector<std::string>& warnings) {
  if (paths.empty()) throw Error("no file is given");
  if (options.areEntriesIndependent && paths.size() > 1)
    throw Error("independent entries need one matrix, but there are ", paths.size(), " files");
  std::optional<SpaceFile> all;
  for (const std::string& path : paths) {
    std::string bytes = readFile(path, INFINITY);
    const size_t earlier = warnings.size();
    explained(path, [&] {
      SpaceFile read = readSpaceText(std::move(bytes), field, options, warnings);
      if (paths.size() > 1 && !read.variables.empty())
        throw Error("it has variables, so it must be the only file");
      if (!all) {
        all = std::move(read);
        return;
      }
      all->certificate.reset();
      append(all->space, std::move(read.space));
    });
    for (size_t k = earlier; k < warnings.size(); ++k) warnings[k].insert(0, path + ": ");
  }
  return std::move(all).value();
}

}  // namespace ncrank
