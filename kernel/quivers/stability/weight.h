// Linear forms on dimension vectors.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

using Weight = std::vector<Integer>;  // one for each vertex

inline Weight weightOf(const Indices& values) { return {values.begin(), values.end()}; }

// The row over Q times its least common denominator.
inline Weight integralWeight(Matrix row) {
  row.clearDenominators();
  Weight weight(row.cols());
  for (Index v = 0; v < row.cols(); ++v) fmpz_set(weight[v].get(), &as<fmpq>(row.at(0, v))->num);
  return weight;
}

// The absolute value, for estimates of size.
inline double magnitude(const Integer& value) {
  return fmpz_bits(value.get()) > 200 ? 0x1p200 : std::abs(fmpz_get_d(value.get()));
}

inline Integer valueOn(const Weight& weight, const Indices& dims) {
  Integer sum;
  for (size_t v = 0; v < dims.size(); ++v) {
    if (dims[v] > 0) fmpz_addmul_ui(sum.get(), weight[v].get(), dims[v]);
    if (dims[v] < 0) fmpz_submul_ui(sum.get(), weight[v].get(), -dims[v]);
  }
  return sum;
}

inline Weight negated(Weight weight) {
  for (Integer& entry : weight) fmpz_neg(entry.get(), entry.get());
  return weight;
}

inline Weight weightOn(const Weight& weight, const Indices& vertices) {
  Weight part;
  for (const Index vertex : vertices) part.push_back(weight[vertex]);
  return part;
}

// About the number of rows of its block space.
inline double blockSize(const Weight& weight, const Indices& dims) {
  double size = 0;
  for (size_t v = 0; v < dims.size(); ++v)
    size += magnitude(weight[v]) * static_cast<double>(dims[v]) / 2;
  return size;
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

// Approximately, also where both are beyond the range of a double. The second is not zero.
inline double ratioOf(const Integer& numerator, const Integer& denominator) {
  slong top = 0;
  slong bottom = 0;
  const double ratio =
      fmpz_get_d_2exp(&top, numerator.get()) / fmpz_get_d_2exp(&bottom, denominator.get());
  return std::ldexp(ratio, static_cast<int>(std::clamp<slong>(top - bottom, -900, 900)));
}

// The largest absolute value, or 1 for zero.
inline Integer heightOf(const Weight& weight) {
  Integer height(1);
  for (const Integer& entry : weight) {
    if (fmpz_cmpabs(entry.get(), height.get()) > 0) fmpz_abs(height.get(), entry.get());
  }
  return height;
}

inline int signOn(const Weight& weight, const Indices& dims) {
  return fmpz_sgn(valueOn(weight, dims).get());
}

}  // namespace ncrank
