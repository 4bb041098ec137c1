#include "kernel/arithmetic/linalg/sparse_row.h"

#include <algorithm>

namespace ncrank {

Element* SparseRow::grow(Index place) {
  if (size() == values_.rows()) {
    Matrix larger(values_.field(), 2 * size() + 4, 1);
    larger.setBlock(0, 0, values_);
    values_ = std::move(larger);
  }
  places_.push_back(place);
  return values_.row(size() - 1);
}

void SparseRow::dropLastIfZero() {
  if (size() > 0 && values_.isZeroAt(size() - 1, 0)) places_.pop_back();
}

void SparseRow::append(Index place, const Element* value) {
  Element* slot = grow(place);
  values_.field()->copy(slot, value, 1);
}

SparseRow SparseRow::collected() const {
  const FieldPtr& field = values_.field();
  SparseRow result(field);
  if (size() == 0) return result;
  Indices order = indexRange(0, size());
  std::sort(order.begin(), order.end(), [&](Index a, Index b) { return places_[a] < places_[b]; });
  for (const Index k : order) {
    if (result.size() > 0 && result.places_.back() == places_[k]) {
      field->addScaled(result.values_.row(result.size() - 1), value(k),
                       Matrix::scalar(field, 1).data(), 1);
    } else {
      result.dropLastIfZero();
      result.append(places_[k], value(k));
    }
  }
  result.dropLastIfZero();
  return result;
}

SparseRow SparseRow::plusMultiple(const SparseRow& other, const Element* factor) const {
  const FieldPtr& field = values_.field();
  SparseRow sum(field);
  sum.values_ = Matrix(field, size() + other.size(), 1);
  sum.places_.reserve(size() + other.size());
  for (Index own = 0, theirs = 0; own < size() || theirs < other.size();) {
    const bool takeOwn =
        theirs == other.size() || (own < size() && place(own) <= other.place(theirs));
    const Index next = takeOwn ? place(own) : other.place(theirs);
    Element* slot = sum.grow(next);
    if (takeOwn) field->copy(slot, value(own++), 1);
    if (theirs < other.size() && other.place(theirs) == next) {
      field->addScaled(slot, other.value(theirs++), factor, 1);
      sum.dropLastIfZero();
    }
  }
  return sum;
}

void SparseRow::makeMonic() { scale(reciprocal(values_.entry(size() - 1, 0)).data()); }

void SparseRow::cancel(Index k, const SparseRow& monic) {
  *this = plusMultiple(monic, (-values_.entry(k, 0)).data());
}

SparseRow SparseRow::renumbered(const Indices& places) const {
  SparseRow result(field());
  for (Index k = 0; k < size(); ++k) {
    if (places[place(k)] >= 0) result.append(places[place(k)], value(k));
  }
  return std::ranges::is_sorted(result.places_) ? std::move(result) : result.collected();
}

Matrix SparseRow::dense(Index width) const {
  Matrix row(field(), 1, width);
  for (Index k = 0; k < size(); ++k) row.set(0, place(k), value(k));
  return row;
}

}  // namespace ncrank
