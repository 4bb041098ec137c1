// The cells of a table, as spreadsheets save them.
#pragma once

#include "kernel/formats/text/lines.h"

namespace ncrank {

struct TableRow {
  Lines place;                     // for errors
  std::vector<std::string> cells;  // trimmed, without empty ones at the end
};

struct Table {
  char separator;
  std::vector<TableRow> rows;  // blank ones too
};

constexpr std::string_view kSeparators = ";\t,| ";

// Its separator is the first of these that its last numbers have between them. Throws an Error that
// gives the line.
Table tableIn(std::string_view contents, std::string_view separators = kSeparators);

}  // namespace ncrank
