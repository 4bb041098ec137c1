// Rows with few entries.
#pragma once

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

class SparseRow {
 public:
  explicit SparseRow(const FieldPtr& field) : values_(field, 0, 1) {}

  Index size() const { return std::ssize(places_); }
  Index place(Index k) const { return places_[k]; }
  const Element* value(Index k) const { return values_.row(k); }

  const FieldPtr& field() const { return values_.field(); }

  // In any order, and at one place as often as need be.
  void append(Index place, const Element* value);
  // With increasing places, each once, and without zeros. The functions below need that.
  SparseRow collected() const;

  void scale(const Element* factor) { values_.field()->scale(values_.data(), factor, size()); }
  void clearDenominators() { values_.field()->clearDenominators(values_.data(), size()); }
  SparseRow plusMultiple(const SparseRow& other, const Element* factor) const;
  Index lastPlace() const { return places_.back(); }
  // Scales it to end in 1.
  void makeMonic();
  // Cancels entry k with a monic row that ends at its place.
  void cancel(Index k, const SparseRow& monic);
  // With place j moved to places[j], or dropped if that is negative.
  SparseRow renumbered(const Indices& places) const;
  Matrix dense(Index width) const;

 private:
  // Returns a zero at the end.
  Element* grow(Index place);
  void dropLastIfZero();

  Indices places_;
  Matrix values_;  // a column with spare zeros
};

}  // namespace ncrank
