#include "kernel/formats/spaces/table.h"

#include <csv.h>

#include "kernel/support/memory.h"

namespace ncrank {
namespace {

// The last rows hold numbers, where a title may hold anything.
char separatorOf(std::string_view contents, std::string_view separators) {
  contents = contents.substr(0, contents.find_last_of("0123456789") + 1);
  const std::string_view last = contents.substr(contents.find_last_of("\r\n") + 1);
  std::string unquoted;
  bool isQuoted = false;
  for (const char letter : trimmed(last)) {
    isQuoted = isQuoted != (letter == '"');
    if (!isQuoted) unquoted += letter;
  }
  for (const char separator : separators) {
    // A tab beside a comma only aligns.
    if (separator == '\t' && unquoted.find(",\t") != std::string::npos) continue;
    if (unquoted.find(separator) != std::string::npos) return separator;
  }
  return separators.find(',') != std::string_view::npos ? ',' : ';';
}

class CellParser {
 public:
  explicit CellParser(char separator) {
    csv_init(&parser_, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    csv_set_delim(&parser_, separator);
  }
  ~CellParser() { csv_free(&parser_); }
  CellParser(const CellParser&) = delete;
  CellParser& operator=(const CellParser&) = delete;

  // Nothing while a quoted cell goes on.
  std::optional<std::vector<std::string>> take(std::string_view line, const Lines& lines) {
    const std::string whole = std::string(line) + "\n";
    // No exception may pass through the library, so the room is there before.
    requireMemory(48.0 * static_cast<double>(whole.size()), "the table");
    const auto onCell = [](void* bytes, size_t length, void* self) {
      static_cast<CellParser*>(self)->cells_.emplace_back(
          trimmed({static_cast<const char*>(bytes), length}));
    };
    const auto onRow = [](int, void* self) { static_cast<CellParser*>(self)->isInARow_ = false; };
    isInARow_ = true;
    if (csv_parse(&parser_, whole.data(), whole.size(), onCell, onRow, this) != whole.size())
      lines.fail("a quotation mark stands inside a cell");
    return isInARow_ ? std::nullopt : std::optional(std::exchange(cells_, {}));
  }

  bool isInARow() const { return isInARow_; }

 private:
  csv_parser parser_{};
  std::vector<std::string> cells_;
  bool isInARow_ = false;
};

}  // namespace

Table tableIn(std::string_view contents, std::string_view separators) {
  Lines lines(contents);
  Table table{separatorOf(contents, separators), {}};
  if (const std::string_view first = Lines(contents).next().value_or("");
      first.size() == 5 && first.starts_with("sep=")) {
    table.separator = first.back();
    lines.next();
  }
  CellParser parser(table.separator);
  while (const std::optional<std::string_view> line = lines.next()) {
    if (trimmed(*line).starts_with("# ")) continue;
    const std::vector<std::string_view> words =
        table.separator == ' ' ? wordsOf(*line) : std::vector<std::string_view>();
    auto cells = table.separator == ' ' ? std::vector<std::string>(words.begin(), words.end())
                                        : parser.take(*line, lines);
    if (!cells) continue;
    while (!cells->empty() && cells->back().empty()) cells->pop_back();
    table.rows.push_back({lines, std::move(*cells)});
  }
  if (parser.isInARow()) lines.fail("a quotation mark is never closed");
  return table;
}

}  // namespace ncrank
