// Text files as programs and editors really save them, line by line.
#pragma once

#include <string>
#include <vector>

#include "kernel/linalg/matrix.h"

namespace ncrank {

// UTF-8 without a byte-order mark, from that or UTF-16. Throws an Error for compressed or other
// binary data.
std::string plainText(std::string bytes);

std::string_view trimmed(std::string_view words);
// At blanks and tabs.
std::vector<std::string_view> wordsOf(std::string_view line);
std::string lowerCase(std::string_view word);

// Lines end in LF, CR LF or CR. The text must outlive it.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  // Nothing at the end.
  std::optional<std::string_view> next();
  // The next that is not blank, trimmed, and cut at the letter that starts a comment.
  std::optional<std::string_view> nextContent(char comment);
  // Of the latest, from 1.
  Index number() const { return number_; }

  // All three throw an Error that gives the line.
  template <class... Parts>
  [[noreturn]] void fail(const Parts&... parts) const {
    throw Error("line ", std::max<Index>(1, number_), ": ", parts...);
  }
  // An integer that is not negative.
  Index count(std::string_view word, const char* what) const;
  // An integer, a decimal or a fraction, as a scalar of the field.
  Matrix scalar(std::string_view word, const FieldPtr& field) const;

 private:
  std::string_view rest_;
  Index number_ = 0;
};

}  // namespace ncrank
