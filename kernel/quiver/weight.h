// Linear forms on dimension vectors.
#pragma once

#include <cmath>
#include <vector>

#include "kernel/linalg/matrix.h"

namespace ncrank {

using Weight = std::vector<Integer>;  // one for each vertex

// The absolute value, for estimates of size.
inline double magnitude(const Integer& value) {
  return fmpz_bits(value.get()) > 200 ? 0x1p200 : std::abs(fmpz_get_d(value.get()));
}

inline Integer valueOn(const Weight& weight, const Indices& dims) {
  Integer sum;
  for (size_t v = 0; v < dims.size(); ++v) fmpz_addmul_ui(sum.get(), weight[v].get(), dims[v]);
  return sum;
}

// weight(dims) * other - other(dims) * weight, which is zero on dims.
inline Weight balanced(const Weight& other, const Weight& weight, const Indices& dims) {
  const Integer forOther = valueOn(weight, dims);
  const Integer forWeight = valueOn(other, dims);
  Weight result(dims.size());
  for (size_t v = 0; v < dims.size(); ++v) {
    fmpz_fmms(result[v].get(), forOther.get(), other[v].get(), forWeight.get(), weight[v].get());
  }
  return result;
}

}  // namespace ncrank
