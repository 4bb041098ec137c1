#include "kernel/arithmetic/sparse/sparse_subspace.h"

#include <algorithm>

#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {

SparseSubspace::SparseSubspace(const FieldPtr& field, Index ambient)
    : keys_(indexRange(0, ambient)),
      rowStartingAt_(ambient, -1),
      sum_(field, ambient, 1),
      zero_(field, 1, 1),
      factor_(field, 1, 1) {}

Index SparseSubspace::addPlace(Index key) {
  if (sum_.rows() == std::ssize(keys_)) sum_ = Matrix(sum_.field(), 2 * sum_.rows() + 1, 1);
  keys_.push_back(key);
  rowStartingAt_.push_back(-1);
  return std::ssize(keys_) - 1;
}

// From left to right. A row of the basis changes only places after its pivot, so each is used at
// most once.
SparseRow SparseSubspace::remainderOf(const SparseRow& row, Index kept, SparseRow* coordinates) {
  const Field& field = *sum_.field();
  const auto addMultiple = [&](const SparseRow& source, Index from) {
    checkpoint();
    work_ += static_cast<double>(source.size());
    for (Index k = from; k < source.size(); ++k) {
      if (sum_.isZeroAt(source.place(k), 0)) {
        heap_.emplace_back(keys_[source.place(k)], source.place(k));
        std::ranges::push_heap(heap_, std::greater());
      }
      field.addScaled(sum_.row(source.place(k)), source.value(k), factor_.data(), 1);
    }
  };
  SparseRow remainder(sum_.field());
  for (Index k = 0; k < kept; ++k) remainder.append(row.place(k), row.value(k));
  factor_.setLong(0, 0, 1);
  addMultiple(row, kept);
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_, std::greater());
    const Index place = heap_.back().second;
    heap_.pop_back();
    if (sum_.isZeroAt(place, 0)) continue;
    const Index known = rowStartingAt_[place];
    if (known < 0 || (coordinates != nullptr && remainder.size() > 0)) {
      remainder.append(place, sum_.row(place));
    } else {
      if (coordinates != nullptr) coordinates->append(known, sum_.row(place));
      factor_.set(0, 0, sum_.row(place));
      factor_.negate();
      addMultiple(rows_[known], 1);
    }
    sum_.set(place, 0, zero_.data());
  }
  return remainder;
}

bool SparseSubspace::adopt(SparseRow remainder) {
  if (remainder.size() == 0) return false;
  requireMemory(256 + 16 * static_cast<double>(remainder.size()), "a sparse subspace");
  factor_.set(0, 0, remainder.value(0));
  sum_.field()->invert(factor_.data());
  remainder.scale(factor_.data());
  rowStartingAt_[remainder.place(0)] = dimension();
  rows_.push_back(std::move(remainder));
  return true;
}

SparseRow SparseSubspace::express(const SparseRow& row) {
  SparseRow coordinates(sum_.field());
  SparseRow remainder = remainderOf(row, 0, &coordinates);
  if (remainder.size() > 0) coordinates.append(dimension(), remainder.value(0));
  adopt(std::move(remainder));
  return coordinates;
}

std::vector<SparseRow> SparseSubspace::canonical() && {
  // From the right, so that each row meets only reduced ones.
  for (auto row = rowStartingAt_.rbegin(); row != rowStartingAt_.rend(); ++row) {
    if (*row >= 0 && rows_[*row].size() > 1) rows_[*row] = remainderOf(rows_[*row], 1);
  }
  std::vector<SparseRow> sorted;
  sorted.reserve(rows_.size());
  for (const Index row : rowStartingAt_) {
    if (row >= 0) sorted.push_back(std::move(rows_[row]));
  }
  return sorted;
}

}  // namespace ncrank
