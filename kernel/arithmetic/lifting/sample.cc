#include "kernel/arithmetic/lifting/sample.h"

namespace ncrank {

std::strong_ordering SampleShape::operator<=>(const SampleShape& other) const {
  if (rank != other.rank) return rank <=> other.rank;
  if (subspaces.size() != other.subspaces.size())
    return subspaces.size() <=> other.subspaces.size();
  for (size_t k = 0; k < subspaces.size(); ++k) {
    const auto order = subspaces[k].pivots.size() <=> other.subspaces[k].pivots.size();
    if (order != 0) return order;
  }
  for (size_t k = 0; k < subspaces.size(); ++k) {
    if (subspaces[k].pivots == other.subspaces[k].pivots) continue;
    return subspaces[k].pivots < other.subspaces[k].pivots ? std::strong_ordering::greater
                                                           : std::strong_ordering::less;
  }
  for (size_t k = 0; k < subspaces.size(); ++k) {
    const Indices& own = subspaces[k].support;
    const Indices& theirs = other.subspaces[k].support;
    if (own.size() != theirs.size()) return own.size() <=> theirs.size();
    if (own != theirs)
      return own < theirs ? std::strong_ordering::less : std::strong_ordering::greater;
  }
  if (leadingMonomial != other.leadingMonomial) return leadingMonomial <=> other.leadingMonomial;
  return monomials <=> other.monomials;
}

Sample sampleOf(Index rank, const std::vector<Subspace>& subspaces) {
  SampleShape shape{rank, {}};
  Tuple columns;
  for (const Subspace& subspace : subspaces) {
    Echelon echelon = subspace.canonical();
    shape.subspaces.push_back({subspace.ambient(), std::move(echelon.pivots)});
    const Index count = echelon.rest.count();
    columns.push_back(std::move(echelon.rest).reshaped(count, 1));
  }
  return {std::move(shape), stackRows(columns).transposed()};
}

std::vector<Subspace> subspacesOf(const Sample& sample) {
  std::vector<Subspace> subspaces;
  Index used = 0;
  for (const EchelonShape& echelon : sample.shape.subspaces) {
    const Index rows = std::ssize(echelon.pivots);
    const Index cols = echelon.ambient - rows;
    subspaces.push_back(Subspace::withPivots(
        echelon.pivots, sample.values.block(0, used, 1, rows * cols).reshaped(rows, cols)));
    used += rows * cols;
  }
  return subspaces;
}

}  // namespace ncrank
