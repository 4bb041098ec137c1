#include "kernel/arithmetic/lifting/echelon_samples.h"

namespace ncrank {

bool EchelonShape::operator<(const EchelonShape& other) const {
  if (pivots.size() != other.pivots.size()) return pivots.size() < other.pivots.size();
  if (pivots != other.pivots) return other.pivots < pivots;
  return entries != other.entries ? entries < other.entries : support < other.support;
}

Sample<EchelonShape> sampleOf(const Subspace& subspace) {
  Echelon echelon = subspace.canonical();
  const Index entries = echelon.rest.count();
  return {{subspace.ambient(), std::move(echelon.pivots), entries},
          std::move(echelon.rest).reshaped(1, entries)};
}

template <>
Subspace spanOf<Subspace>(const EchelonShape& shape, Matrix values) {
  const Index rows = std::ssize(shape.pivots);
  return Subspace::withPivots(shape.pivots, std::move(values).reshaped(rows, shape.ambient - rows));
}

Sample<EchelonShapes> joined(std::vector<Sample<EchelonShape>> samples) {
  EchelonShapes shapes;
  Index total = 0;
  Tuple columns;
  for (Sample<EchelonShape>& sample : samples) {
    total += sample.shape.entries;
    columns.push_back(std::move(sample.values).reshaped(sample.shape.entries, 1));
    shapes.push_back(std::move(sample.shape));
  }
  return {std::move(shapes), stackRows(columns).reshaped(1, total)};
}

}  // namespace ncrank
