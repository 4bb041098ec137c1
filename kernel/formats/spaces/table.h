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

// The separator is a tab, a semicolon, a comma or else blanks. Throws an Error that gives the line.
Table tableIn(std::string_view contents);

}  // namespace ncrank
