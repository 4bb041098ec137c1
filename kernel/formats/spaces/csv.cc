#include "kernel/formats/spaces/csv.h"

#include <algorithm>
#include <set>

#include "kernel/formats/spaces/table.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

using TableRows = std::vector<TableRow>;

std::string withPlainSigns(std::string cell) {
  for (const auto& [fancy, plain] : {std::pair<std::string_view, const char*>{"\u2212", "-"},
                                     {"\u2013", "-"},
                                     {"\u00A0", ""},
                                     {"\u202F", ""}}) {
    for (size_t place = cell.find(fancy); place != std::string::npos; place = cell.find(fancy))
      cell.replace(place, fancy.size(), plain);
  }
  return cell;
}

// Text, and neither a mistyped number nor what programs write for a missing one.
bool isLabel(const std::string& cell) {
  static const std::set<std::string> kMissing{"na",       "n/a",  "nan",  "inf",  "-inf",
                                              "infinity", "null", "none", "true", "false"};
  const std::string lower = lowerCase(withPlainSigns(cell));
  const auto isLetter = [](char sign) {
    return (sign >= 'a' && sign <= 'z') || (sign & 0x80) != 0;
  };
  if (lower.empty() || kMissing.contains(lower) || (lower.starts_with('#') && lower.size() > 1))
    return false;
  return lower == "#" || isLetter(lower.front()) ||
         std::ranges::adjacent_find(
             lower, [&](char a, char b) { return isLetter(a) && isLetter(b); }) != lower.end();
}

bool holdsOnlyText(const TableRow& row) {
  return std::ranges::all_of(row.cells,
                             [](const std::string& cell) { return cell.empty() || isLabel(cell); });
}

// An empty corner, and then 0, 1, 2, ... or 1, 2, 3, ...
bool isNumberedHeader(const TableRow& row) {
  const std::vector<std::string>& cells = row.cells;
  if (cells.size() < 2 || !cells[0].empty()) return false;
  const size_t first = cells[1] == "0" ? 0 : 1;
  for (size_t k = 1; k < cells.size(); ++k) {
    if (cells[k] != text(first + k - 1)) return false;
  }
  return true;
}

// Such as 0, 1, 2 or 2020, 2021.
bool mayBeHeader(const TableRow& row, size_t shortest) {
  const long first = std::strtol(row.cells[0].c_str(), nullptr, 10);
  if (row.cells.size() < shortest || (first != 0 && (first < 1000 || first > 9999))) return false;
  for (size_t k = 0; k < row.cells.size(); ++k) {
    if (row.cells[k] != text(first + k)) return false;
  }
  return true;
}

void dropFirstColumn(TableRows& rows) {
  for (TableRow& row : rows)
    row.cells.erase(row.cells.begin(), row.cells.begin() + (row.cells.empty() ? 0 : 1));
}

// Blank rows mean nothing, unless they part the rows into what could be several matrices of one
// size.
void dropBlankRows(TableRows& rows) {
  const auto isBlank = [](const TableRow& row) { return row.cells.empty(); };
  std::vector<std::ptrdiff_t> heights;
  for (auto start = rows.begin(); start != rows.end();) {
    const auto end = std::find_if(start, rows.end(), isBlank);
    heights.push_back(end - start);
    start = std::find_if_not(end, rows.end(), isBlank);
  }
  if (heights.size() > 1 && heights[0] > 1 &&
      std::ranges::count(heights, heights[0]) == std::ssize(heights)) {
    rows[heights[0]].place.fail(
        "this blank row may part two matrices; delete it, or give each matrix a file");
  }
  std::erase_if(rows, isBlank);
}

TableRows numbersOf(TableRows rows, std::vector<std::string>& warnings) {
  const auto startsEmpty = [](const TableRow& row) {
    return row.cells.empty() || row.cells[0].empty();
  };
  if (std::ranges::all_of(rows, holdsOnlyText)) throw Error("it holds no numbers");
  while (std::ranges::all_of(rows, startsEmpty)) dropFirstColumn(rows);
  std::optional<TableRow> header;
  auto body = rows.begin();
  for (; holdsOnlyText(*body); ++body) {
    if (!body->cells.empty()) header = *body;
  }
  if (body + 1 != rows.end() && isNumberedHeader(*body) && !startsEmpty(body[1])) header = *body++;
  rows.erase(rows.begin(), body);
  dropBlankRows(rows);
  if (header)
    warnings.push_back(
        text("line ", header->place.number(), " is read as a title or a header, and left out"));
  if (rows.empty()) throw Error("it holds no numbers");
  const size_t width = rows.front().cells.size();
  if (header && header->cells.size() > width)
    rows.front().place.fail("this row has ", width, " entries, but the header in line ",
                            header->place.number(), " has ", header->cells.size());
  static const std::set<std::string> kCorners{"", "#", "id", "index", "row"};
  const bool isHeaded = header && header->cells.size() == width;
  const bool hasLabels =
      width > 1 &&
      (std::ranges::all_of(rows, [](const TableRow& row) { return isLabel(row.cells[0]); }) ||
       (isHeaded && kCorners.contains(lowerCase(header->cells[0])) && !startsEmpty(rows.front())));
  if (hasLabels) {
    warnings.emplace_back("the first column is read as labels, and left out");
    dropFirstColumn(rows);
  } else if (header && header->cells.size() > 1 && header->cells.size() + 1 == width) {
    header->place.fail(
        "this header has one cell fewer than the rows, so their first cells may be labels; delete "
        "the one or the others");
  }
  if (!header && mayBeHeader(rows.front(), hasLabels ? 2 : 3))
    warnings.push_back(text("line ", rows.front().place.number(),
                            " is read as a row of the matrix; delete it if it is a header"));
  return rows;
}

// Such as 1,234 or 12.345.678, with that mark.
bool mayBeGrouped(std::string_view digits, char mark) {
  digits.remove_prefix(std::min(digits.size(), digits.find_first_not_of("+-")));
  const size_t first = digits.find(mark);
  if (first < 1 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0) return false;
  for (size_t k = 0; k < digits.size(); ++k) {
    if (k % 4 == first % 4 ? digits[k] != mark : digits[k] < '0' || digits[k] > '9') return false;
  }
  return true;
}

// The first cell that has one reading decides. Failing that, the separator tells the convention.
char decimalMarkOf(const TableRows& rows, char separator) {
  const char usual = separator == ';' ? ',' : '.';
  std::optional<std::pair<const TableRow*, std::string>> doubtful;
  for (const TableRow& row : rows) {
    for (const std::string& cell : row.cells) {
      const size_t last = cell.find_last_of(".,");
      if (last == std::string::npos) continue;
      if (!mayBeGrouped(cell, cell[last])) return cell[last];
      if (cell.find(cell[last]) < last) return cell[last] == '.' ? ',' : '.';
      if (cell[last] != usual && !doubtful) doubtful = {&row, cell};
    }
  }
  if (doubtful)
    doubtful->first->place.fail(
        doubtful->second,
        R"( may be a decimal or have a mark for thousands; give the option "decimal", as "point" or "comma")");
  return usual;
}

std::string withDecimalPoint(std::string cell, char mark, const Lines& place) {
  const char grouping = mark == '.' ? ',' : '.';
  if (cell.find(grouping) != std::string::npos) {
    if (!mayBeGrouped(std::string_view(cell).substr(0, cell.find(mark)), grouping))
      place.fail(abridged(cell), " does not fit the decimal mark `", mark, "` of this table");
    std::erase(cell, grouping);
  }
  std::ranges::replace(cell, ',', '.');
  return cell;
}

}  // namespace

FileMatrix readCsv(std::string_view contents, const FieldPtr& field, DecimalMark mark,
                   std::vector<std::string>& warnings) {
  Table table =
      tableIn(contents, mark == DecimalMark::kComma && contents.find('"') == std::string_view::npos
                            ? ";\t| "
                            : kSeparators);
  const TableRows rows = numbersOf(std::move(table.rows), warnings);
  const char decimal = mark == DecimalMark::kFromTheFile ? decimalMarkOf(rows, table.separator)
                       : mark == DecimalMark::kPoint     ? '.'
                                                         : ',';
  const Index cols = std::ssize(rows.front().cells);
  GeneratorBuilder builder(field, std::ssize(rows), cols);
  for (Index i = 0; i < std::ssize(rows); ++i) {
    checkpoint();
    const auto& [place, cells] = rows[i];
    if (std::ssize(cells) != cols)
      place.fail("this row has ", cells.size(), " entries, but the one in line ",
                 rows.front().place.number(), " has ", cols);
    for (Index j = 0; j < cols; ++j) {
      if (cells[j].empty()) place.fail("entry ", j + 1, " is empty; write 0 if that is meant");
      if (table.separator == ',' && j > 0 && cells[j].size() == 3 && cells[j][0] == '0' &&
          cells[j][1] != '.')
        place.fail(cells[j - 1], ",", cells[j],
                   " may be one number; write it without the comma, or without leading zeros");
      const Matrix value =
          place.scalar(withDecimalPoint(withPlainSigns(cells[j]), decimal, place), field);
      if (!value.isZero()) builder.add(i, j, value.data());
    }
  }
  return {std::ssize(rows), cols, builder.finish()};
}

}  // namespace ncrank
