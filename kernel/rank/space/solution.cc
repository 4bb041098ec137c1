#include "kernel/rank/space/solution.h"

namespace ncrank {

Witness pullBack(const FieldMap& map, const Witness& witness) {
  Witness result{witness.size, map.pullBack(witness.matrices)};
  if (!result.matrices.empty()) {
    result.size *= result.matrices.front().rows() / witness.matrices.front().rows();
  }
  return result;
}

Solution descend(const Embedding& embedding, const Solution& solution) {
  const auto restrict = [&](const Subspace& subspace) {
    Echelon echelon = subspace.canonical();
    std::optional<Matrix> rest = embedding.restrict(echelon.rest);
    ensure(rest.has_value(), "the shrunk subspace is defined over the base field");
    return Subspace::withPivots(std::move(echelon.pivots), std::move(*rest));
  };
  return {solution.rank, pullBack(embedding, solution.witness), restrict(solution.shrunk),
          restrict(solution.image)};
}

}  // namespace ncrank
