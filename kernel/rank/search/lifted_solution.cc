#include "kernel/rank/search/lifted_solution.h"

#include "kernel/rank/search/containment.h"
#include "kernel/support/control.h"

namespace ncrank {

template <class Span>
std::optional<SolutionWith<Span>> solveThroughImages(const MatrixSpace& space,
                                                     const DirectSolver<Span>& solver,
                                                     Context& context) {
  // The rank, and the echelon forms of the shrunk subspace and its image.
  using Shape = std::pair<Index, EchelonShapes>;
  std::optional<Witness> witness;  // over the space's field, for the largest rank so far
  Index rank = -1;
  bool hasGivenUp = false;
  const auto solveImage = [&](const FieldMapPtr& map) -> Sampled<Shape> {
    ++context.steps.specialisations;
    const std::optional<MatrixSpace> image = space.mapped(*map);
    if (!image) return NoSample::kUnlucky;
    const std::optional<SolutionWith<Span>> solution =
        solver(*image, [&]() -> std::optional<Witness> {
          if (!witness) return std::nullopt;
          return Witness{witness->size, map->applyToAll(witness->matrices).value()};
        });
    hasGivenUp = !solution;
    if (hasGivenUp) return NoSample::kStop;
    if (solution->rank > rank) witness = pullBack(*map, solution->witness);
    rank = std::max(rank, solution->rank);
    Sample<EchelonShapes> pair = joined({sampleOf(solution->shrunk), sampleOf(solution->image)});
    return Sample<Shape>{{solution->rank, std::move(pair.shape)}, std::move(pair.values)};
  };
  const auto check = [&](const Shape& shape,
                         const Matrix& values) -> std::optional<SolutionWith<Span>> {
    std::vector<Span> pair = spansOf<Span>(shape.second, values);
    if (!mapsInto(space, pair.front(), pair.back())) return std::nullopt;
    return SolutionWith<Span>{shape.first, std::move(*witness), std::move(pair.front()),
                              std::move(pair.back())};
  };
  if (canSpecialise(space.field)) {
    std::optional<SolutionWith<Span>> solution = lift<Shape>(space.field, solveImage, check);
    if (solution || hasGivenUp) return solution;
    report("too many monomials to interpolate; eliminating in the function field");
  }
  return solver(space, [&] { return witness; });
}

template std::optional<Solution> solveThroughImages(const MatrixSpace&,
                                                    const DirectSolver<Subspace>&, Context&);
template std::optional<SparseSolution> solveThroughImages(const MatrixSpace&,
                                                          const DirectSolver<Vectors>&, Context&);

}  // namespace ncrank
