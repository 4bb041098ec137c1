// The exceptions of the kernel. Their messages are written for the user.
#pragma once

#include <cstddef>
#include <sstream>
#include <stdexcept>
#include <string>

namespace ncrank {

using Index = std::ptrdiff_t;

// Streams all arguments into one string.
template <class... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream out;
  (out << ... << parts);
  return out.str();
}

// The start of a long text, for messages.
inline std::string abridged(const std::string& full) {
  constexpr size_t kLongest = 200;
  return full.size() <= kLongest ? full : full.substr(0, kLongest) + "...";
}

class Error : public std::runtime_error {
 public:
  template <class... Parts>
  explicit Error(const Parts&... parts) : std::runtime_error(text(parts...)) {}
};

// A deterministic search ran out of field elements.
class FieldTooSmall : public Error {
 public:
  using Error::Error;
};

class OutOfMemory : public Error {
 public:
  using Error::Error;
};

// The user's interrupt or time limit ended the computation.
class Stopped : public Error {
 public:
  using Error::Error;
};

// Guards a step that a theorem guarantees, so that a bug ends in an error and not in an answer.
inline void ensure(bool holds, const char* claim) {
  if (!holds) throw Error("internal error, please report it: expected that ", claim);
}

}  // namespace ncrank
