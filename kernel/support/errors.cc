#include "kernel/support/errors.h"

namespace ncrank {

Error::Error(Joined, std::initializer_list<TextPart> parts) : std::runtime_error(joined(parts)) {}

void failInternally(const char* claim) {
  throw Error("internal error, please report it: expected that ", claim);
}

}  // namespace ncrank
