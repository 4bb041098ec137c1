#include "kernel/fields/rational_field.h"

#include <algorithm>

#include "kernel/support/memory.h"

namespace ncrank {
namespace {

// An estimate of the bytes that each entry takes: that of the largest.
double entryBytes(const Element* entries, Index count) {
  Index limbs = 0;
  for (const fmpq* entry = as<fmpq>(entries); count-- > 0; ++entry) {
    limbs = std::max<Index>(limbs, fmpz_size(&entry->num) + fmpz_size(&entry->den));
  }
  return 16.0 + 8.0 * static_cast<double>(limbs);
}

class RationalField final : public Field {
 public:
  RationalField() : Field(sizeof(fmpq), Elements::kOpaque, Integer(0), kInfinite) {}

  void construct(Element* run, Index count) const override {
    std::for_each_n(as<fmpq>(run), count, [](fmpq& value) { fmpq_init(&value); });
  }
  void destroy(Element* run, Index count) const override {
    std::for_each_n(as<fmpq>(run), count, [](fmpq& value) { fmpq_clear(&value); });
  }
  void copy(Element* to, const Element* from, Index count) const override {
    for (Index k = 0; k < count; ++k) {
      const fmpq* value = as<fmpq>(from) + k;
      fmpq* target = as<fmpq>(to) + k;
      if (isSmall(value) && isSmall(target)) {
        *target = *value;
      } else {
        requireMemory(entryBytes(from + k * width(), 1), "large rational numbers");
        fmpq_set(target, value);
      }
    }
  }
  Index firstNonZero(const Element* run, Index count) const override {
    Index k = 0;
    while (k < count && fmpq_is_zero(as<fmpq>(run) + k)) ++k;
    return k;
  }
  void setInteger(Element* to, const fmpz* value) const override {
    fmpz_set(&as<fmpq>(to)->num, value);
    fmpz_one(&as<fmpq>(to)->den);
  }
  void negate(Element* run, Index count) const override {
    for (fmpq* value = as<fmpq>(run); count-- > 0; ++value) fmpq_neg(value, value);
  }
  void invert(Element* element) const override {
    ensure(!isZero(element), "only units are inverted");
    fmpq_inv(as<fmpq>(element), as<fmpq>(element));
  }
  void scale(Element* run, const Element* factor, Index count) const override {
    if (fmpq_is_one(as<fmpq>(factor))) return;
    for (fmpq* value = as<fmpq>(run); count-- > 0; ++value) {
      if (!fmpq_is_zero(value)) fmpq_mul(value, value, as<fmpq>(factor));
    }
  }
  void addScaled(Element* to, const Element* from, const Element* factor,
                 Index count) const override {
    const fmpq* scalar = as<fmpq>(factor);
    for (Index k = 0; k < count; ++k) {
      const fmpq* value = as<fmpq>(from) + k;
      fmpq* sum = as<fmpq>(to) + k;
      if (fmpq_is_zero(value)) continue;
      if (fmpz_is_one(&scalar->den) && fmpz_is_one(&value->den) && fmpz_is_one(&sum->den)) {
        fmpz_addmul(&sum->num, &value->num, &scalar->num);
      } else {
        fmpq_addmul(sum, value, scalar);
      }
      if (!isSmall(sum)) requireMemory(entryBytes(to + k * width(), 1), "large rational numbers");
    }
  }

  void addProduct(const Product& product) const override {
    const Index leftCount = product.rows * product.inner;
    const Index rightCount = product.inner * product.cols;
    const Index sumCount = product.rows * product.cols;
    const double bytes =
        entryBytes(product.left, leftCount) + entryBytes(product.right, rightCount);
    // Row by row, each term of long fractions would cost a gcd.
    constexpr double kLongEntries = 128;
    const Index thin = bytes > kLongEntries && product.inner >= 8 ? 2 : 12;
    if (std::min({product.rows, product.inner, product.cols}) < thin)
      return addProductByRows(product);
    requireMemory(3 * bytes * static_cast<double>(leftCount + rightCount + sumCount),
                  "a product of rational matrices");
    Owned<fmpq_mat_struct> result(fmpq_mat_init, fmpq_mat_clear, product.rows, product.cols);
    fmpq_mat_mul(result, RationalMatrix(product.left, product.rows, product.inner),
                 RationalMatrix(product.right, product.inner, product.cols));
    for (Index k = 0; k < sumCount; ++k) {
      fmpq* sum = as<fmpq>(product.sum) + k;
      fmpq_add(sum, sum, fmpq_mat_entry(result, k / product.cols, k % product.cols));
    }
  }

  std::optional<Index> libraryRank(const Element* entries, Index rows, Index cols) const override {
    // Entries grow to the size of a largest minor.
    requireMemory(entryBytes(entries, rows * cols) * static_cast<double>(rows * cols) *
                      static_cast<double>(std::min(rows, cols) + 8) / 8,
                  "an exact rank over Q");
    Owned<fmpz_mat_struct> integral(fmpz_mat_init, fmpz_mat_clear, rows, cols);
    fmpq_mat_get_fmpz_mat_rowwise(integral, nullptr, RationalMatrix(entries, rows, cols));
    return fmpz_mat_rank(integral);
  }

  void clearDenominators(Element* run, Index count) const override {
    Integer common(1);
    Integer cofactor;
    for (Index k = 0; k < count; ++k) {
      const fmpz* denominator = &as<fmpq>(run)[k].den;
      if (!fmpz_divisible(common.get(), denominator)) {
        fmpz_lcm(common.get(), common.get(), denominator);
      }
    }
    if (fmpz_is_one(common.get())) return;
    for (fmpq* value = as<fmpq>(run); count-- > 0; ++value) {
      fmpz_divexact(cofactor.get(), common.get(), &value->den);
      fmpz_mul(&value->num, &value->num, cofactor.get());
      fmpz_one(&value->den);
    }
  }

 private:
  static bool isSmall(const fmpq* value) {
    return !COEFF_IS_MPZ(value->num) && !COEFF_IS_MPZ(value->den);
  }
};

}  // namespace

const FieldPtr& rationals() {
  static const FieldPtr field = std::make_shared<RationalField>();
  return field;
}

}  // namespace ncrank
