// Rows with few entries, and their span.
#pragma once

#include <unordered_map>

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

// A growing basis, each row with a last place of its own, at which it has 1.
class SparseBasis {
 public:
  explicit SparseBasis(FieldPtr field) : field_(std::move(field)) {}

  const std::vector<SparseRow>& rows() const { return rows_; }
  // The coordinates of a collected row, once the basis has grown to span it.
  SparseRow express(SparseRow row);

 private:
  FieldPtr field_;
  std::vector<SparseRow> rows_;
  std::unordered_map<Index, Index> rowEndingAt_;
};

}  // namespace ncrank
