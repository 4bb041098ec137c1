#include "kernel/rank/paper/data_reduction.h"

namespace ncrank {

RankedElement reduceData(const MatrixSpace& space, RankedElement element, Context& context) {
  ++context.steps.dataReductions;
  for (Index g = 0; g < space.variableCount(); ++g) {
    Matrix& matrix = element.matrices[g];
    for (Index k = 0; k < matrix.count(); ++k) {
      const Matrix original = matrix.entry(k / matrix.cols(), k % matrix.cols());
      for (Index number = 0;; ++number) {
        ensure(number <= element.rank, "some small entry keeps the rank");
        const Matrix candidate = Matrix::numbered(space.field, number);
        matrix.set(0, k, candidate.data());
        if (candidate == original || rankAt(space, element.matrices) >= element.rank) break;
      }
    }
  }
  return {space, std::move(element.matrices)};
}

}  // namespace ncrank
