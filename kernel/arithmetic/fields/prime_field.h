// Z/p. Below 2^31 an element is a Word, above it an fmpz; both lie in [0, p).
#pragma once

#include "kernel/arithmetic/fields/word_loops.h"

namespace ncrank {

class WordField final : public Field {
 public:
  explicit WordField(Word prime);

  Index firstNonZero(const Element* run, Index count) const override;
  void setInteger(Element* to, const fmpz* value) const override;
  void negate(Element* run, Index count) const override;
  void invert(Element* element) const override;
  void scale(Element* run, const Element* factor, Index count) const override;
  void addScaled(Element* to, const Element* from, const Element* factor,
                 Index count) const override;
  void addProduct(const Product& product) const override;
  std::optional<Index> libraryRank(const Element* entries, Index rows, Index cols) const override;

  // The product without any optional library.
  void addProductByFlint(const Product& product) const;

 private:
  Word prime_;
};

// The argument must be prime.
FieldPtr primeField(Word prime);
FieldPtr primeField(const Integer& prime);

// The representative in [0, p) of an element of either kind of prime field.
Integer residueOf(const Field& primeField, const Element* element);

}  // namespace ncrank
