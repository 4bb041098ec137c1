#include "kernel/stability/cone_face.h"

#include <algorithm>

#include "kernel/support/control.h"

namespace ncrank {
namespace {

bool isZeroInteger(const Integer& value) { return fmpz_is_zero(value.get()) != 0; }

// Makes the target zero at the position, with a multiple of the pivot, and then primitive.
void eliminateAt(ConeVector& target, const ConeVector& pivot, Index position) {
  if (isZeroInteger(target[position])) return;
  Integer divisor;
  Integer keep;
  Integer take;
  fmpz_gcd(divisor.get(), pivot[position].get(), target[position].get());
  fmpz_divexact(keep.get(), pivot[position].get(), divisor.get());
  fmpz_divexact(take.get(), target[position].get(), divisor.get());
  fmpz_zero(divisor.get());
  for (size_t k = 0; k < target.size(); ++k) {
    fmpz* entry = target[k].get();
    if (!fmpz_is_one(keep.get())) fmpz_mul(entry, entry, keep.get());
    if (!isZeroInteger(pivot[k])) fmpz_submul(entry, pivot[k].get(), take.get());
    if (!fmpz_is_one(divisor.get())) fmpz_gcd(divisor.get(), divisor.get(), entry);
  }
  if (fmpz_cmp_si(divisor.get(), 1) <= 0) return;
  for (Integer& entry : target) fmpz_divexact(entry.get(), entry.get(), divisor.get());
}

bool hasPositiveValue(const ConeVector& vector, Index size) {
  return std::any_of(vector.begin() + size, vector.end(),
                     [](const Integer& value) { return fmpz_sgn(value.get()) > 0; });
}

}  // namespace

void appendValues(ConeVector& vector, Index size, const std::vector<Indices>& rows) {
  for (Index k = std::ssize(vector) - size; k < std::ssize(rows); ++k) {
    vector.push_back(valueOn(vector, rows[k]));
  }
}

bool hasValues(const ConeVector& vector, Index size) {
  return !std::all_of(vector.begin() + size, vector.end(), isZeroInteger);
}

void subtractMost(ConeVector& point, const ConeVector& direction, Index size) {
  Index first = -1;
  Integer difference;
  for (Index k = size; k < std::ssize(point); ++k) {
    if (fmpz_sgn(direction[k].get()) <= 0) continue;
    if (first >= 0) {
      fmpz_fmms(difference.get(), point[k].get(), direction[first].get(), point[first].get(),
                direction[k].get());
    }
    if (first < 0 || fmpz_sgn(difference.get()) < 0) first = k;
  }
  eliminateAt(point, direction, first);
}

ConeFace::ConeFace(Index size, const std::vector<Indices>& rows) : size_(size) {
  for (Index v = 0; v < size; ++v) {
    ConeVector& unit = basis_.emplace_back(size);
    unit[v] = Integer(1);
    for (const Indices& row : rows) unit.emplace_back(row[v]);
  }
}

void ConeFace::impose(Index position) {
  auto pivot = basis_.end();
  for (auto vector = basis_.begin(); vector != basis_.end(); ++vector) {
    if (isZeroInteger((*vector)[position])) continue;
    if (pivot == basis_.end() ||
        fmpz_cmpabs((*vector)[position].get(), (*pivot)[position].get()) < 0) {
      pivot = vector;
    }
  }
  if (pivot == basis_.end()) return;
  checkpoint();
  const ConeVector taken = std::move(*pivot);
  basis_.erase(pivot);
  for (ConeVector& vector : basis_) eliminateAt(vector, taken, position);
}

void ConeFace::narrowTo(const ConeVector& point) {
  for (Index k = size_; k < std::ssize(point); ++k) {
    if (isZeroInteger(point[k])) impose(k);
  }
}

ConeVector ConeFace::rayFrom(ConeVector point, Index variant) const {
  ConeFace face = *this;
  // A fixed scramble of the variant and the step. It only breaks ties between valid walks.
  constexpr std::uint64_t kStride = 0x9E3779B97F4A7C15;
  std::uint64_t choice = kStride * (variant + 1);
  for (size_t tried = 0; face.basis_.size() > 1;) {
    ConeVector direction = face.basis_[((choice >> 33) + tried) % face.basis_.size()];
    if ((choice >> 32) % 2 == 0) direction = negated(std::move(direction));
    if (!hasPositiveValue(direction, size_)) direction = negated(std::move(direction));
    ConeVector moved = point;
    subtractMost(moved, direction, size_);
    // At most one vector of the basis is parallel to the point.
    if (!hasValues(moved, size_)) {
      ++tried;
      continue;
    }
    point = std::move(moved);
    face.narrowTo(point);
    choice = choice * kStride + 1;
  }
  ConeVector ray = std::move(face.basis_.front());
  return hasPositiveValue(ray, size_) ? ray : negated(std::move(ray));
}

}  // namespace ncrank
