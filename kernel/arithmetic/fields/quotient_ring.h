// base[t]/(modulus) over any base, with an element stored as its coefficients.
#pragma once

#include "kernel/arithmetic/fields/extension.h"

namespace ncrank {

class ZeroDivisor : public Error {
 public:
  using Error::Error;
};

// The modulus is monic. If it is reducible, inverting an element may throw ZeroDivisor.
FieldPtr quotientRing(const Polynomial& modulus);

}  // namespace ncrank
