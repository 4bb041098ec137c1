// Homomorphisms into fields where linear algebra is fast and there is room to choose.
//
// A map never raises the rank of a matrix, so a rank seen in its target is a proved lower bound.
#pragma once

#include <memory>
#include <optional>

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

class FieldMap {
 public:
  virtual ~FieldMap() = default;

  const FieldPtr& source() const { return source_; }
  const FieldPtr& target() const { return target_; }

  // Nothing if an entry has a pole.
  virtual std::optional<Matrix> apply(const Matrix& matrix) const = 0;
  std::optional<Tuple> applyToAll(const Tuple& matrices) const;

  // Matrices over the source, g >= 1 times as large, at which every blow-up has at least g times
  // the rank that it has at `matrices`. Identity matrices stay identity matrices.
  virtual Tuple pullBack(const Tuple& matrices) const = 0;

 protected:
  FieldMap(FieldPtr source, FieldPtr target)
      : source_(std::move(source)), target_(std::move(target)) {}

 private:
  FieldPtr source_;
  FieldPtr target_;
};

using FieldMapPtr = std::shared_ptr<const FieldMap>;

// Whether the field is infinite and `workingMap` leads from it to finite fields. That holds for
// Q, number fields, and function fields over those or over a finite field.
bool canSpecialise(const FieldPtr& field);

// A fixed sequence of maps from the field. Any given non-zero element survives some of them.
// Finite fields are enlarged to at least `size` elements, and fields that cannot be specialised
// map to themselves.
FieldMapPtr workingMap(const FieldPtr& field, Index attempt, std::uint64_t size);
// Likewise, but over a number field by primes that `lift` does not reach.
FieldMapPtr freshMap(const FieldPtr& field, Index attempt);

}  // namespace ncrank
