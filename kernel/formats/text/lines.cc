#include "kernel/formats/text/lines.h"

#include <charconv>

#include "kernel/fields/rational_field.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Numbers and keywords are ASCII, so the other letters only need to stay different from those.
std::string fromUtf16(std::string_view bytes, size_t lowByte) {
  std::string letters;
  for (size_t k = 0; k + 1 < bytes.size(); k += 2) {
    const unsigned unit = static_cast<unsigned char>(bytes[k + lowByte]) +
                          256U * static_cast<unsigned char>(bytes[k + 1 - lowByte]);
    if (unit >= 0x800) letters += static_cast<char>(0xE0 | unit >> 12);
    if (unit >= 0x80)
      letters += static_cast<char>((unit >= 0x800 ? 0x80 : 0xC0) | (unit >> 6 & 0x3F));
    letters += static_cast<char>(unit >= 0x80 ? 0x80 | (unit & 0x3F) : unit);
  }
  return letters;
}

}  // namespace

std::string plainText(std::string bytes) {
  if (bytes.starts_with("\x1F\x8B")) throw Error("it is compressed; unpack it with gunzip");
  if (bytes.starts_with("PK\x03\x04"))
    throw Error("it is a workbook or an archive; save it as text, such as CSV");
  if (bytes.size() >= 2 && bytes.size() % 2 == 0) {
    if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) {
      bytes = fromUtf16(bytes, 0);
    } else if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) {
      bytes = fromUtf16(bytes, 1);
    }
  }
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (bytes.find('\0') != std::string::npos) throw Error("it is binary, not text");
  return bytes;
}

std::string_view trimmed(std::string_view words) {
  words.remove_prefix(std::min(words.size(), words.find_first_not_of(" \t")));
  return words.substr(0, words.find_last_not_of(" \t") + 1);
}

std::vector<std::string_view> wordsOf(std::string_view line) {
  std::vector<std::string_view> words;
  for (line = trimmed(line); !line.empty(); line = trimmed(line.substr(words.back().size())))
    words.push_back(line.substr(0, line.find_first_of(" \t")));
  return words;
}

std::string lowerCase(std::string_view word) {
  std::string lower(word);
  for (char& letter : lower)
    letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  return lower;
}

std::optional<std::string_view> Lines::next() {
  if (rest_.empty()) return std::nullopt;
  checkpoint();
  ++number_;
  const std::string_view line = rest_.substr(0, rest_.find_first_of("\r\n"));
  rest_.remove_prefix(line.size());
  if (!rest_.empty()) rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
  return line;
}

std::optional<std::string_view> Lines::nextContent(char comment) {
  while (const std::optional<std::string_view> line = next()) {
    const std::string_view content = trimmed(line->substr(0, line->find(comment)));
    if (!content.empty()) return content;
  }
  return std::nullopt;
}

Index Lines::count(std::string_view word, const char* what) const {
  Index value = -1;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size() || value < 0)
    fail("expected ", what, ", but found \"", abridged(std::string(word)), "\"");
  return value;
}

Matrix Lines::scalar(std::string_view word, const FieldPtr& field) const {
  const std::optional<Matrix> fraction = parseRational(word);
  if (!fraction) fail("expected an exact number, but found \"", abridged(std::string(word)), "\"");
  std::optional<Matrix> value = fractionIn(field, *fraction);
  if (!value)
    fail(abridged(std::string(word)), " has no value in characteristic ",
         decimal(field->characteristic().get()));
  return std::move(*value);
}

}  // namespace ncrank
