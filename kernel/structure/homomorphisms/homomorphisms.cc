#include "kernel/structure/homomorphisms/homomorphisms.h"

#include <algorithm>

#include "kernel/arithmetic/lifting/echelon_samples.h"
#include "kernel/rank/search/solve.h"
#include "kernel/structure/homomorphisms/constant_maps.h"
#include "kernel/structure/homomorphisms/hom_solver.h"

namespace ncrank {
namespace {

std::vector<Morphism> morphismsIn(const Matrix& rows, const Representation& source,
                                  const Representation& target) {
  std::vector<Morphism> all;
  for (Index k = 0; k < rows.rows(); ++k)
    all.push_back(unflattened(rows.rowRange(k, k + 1), source.dims(), target.dims()));
  return all;
}

// Specialising can only make Hom larger. So as many independent homomorphisms as an image has are
// a basis. Nothing if they have too many monomials.
std::optional<std::vector<Morphism>> liftedHomBasis(const Representation& source,
                                                    const Representation& target,
                                                    std::mt19937_64& random) {
  // The codimension of Hom, and the pivots of its echelon form.
  using Shape = std::pair<Index, EchelonShape>;
  const auto solveImage = [&](const FieldMapPtr& map) -> Sampled<Shape> {
    const bool isEnd = &source == &target;
    const std::optional<Representation> from = source.mapped(*map);
    const std::optional<Representation> into = isEnd ? std::nullopt : target.mapped(*map);
    if (!from || (!isEnd && !into)) return NoSample::kUnlucky;
    const Echelon hom = HomSolver(*from, isEnd ? *from : *into, random).all().canonical();
    const Index entries = hom.rank() * hom.width();
    return Sample<Shape>{{hom.width() - hom.rank(), {hom.width(), hom.pivots, entries}},
                         hom.fullRows().reshaped(1, entries),
                         hom.rank()};
  };
  const auto check = [&](const Shape& shape,
                         Matrix values) -> std::optional<std::vector<Morphism>> {
    const Indices& pivots = shape.second.pivots;
    Matrix rows = std::move(values).reshaped(std::ssize(pivots), shape.second.ambient);
    rows.clearDenominators();
    std::vector<Morphism> basis = morphismsIn(rows, source, target);
    const auto holds = [&](const Morphism& maps) { return isHomomorphism(source, target, maps); };
    if (!std::ranges::all_of(basis, holds)) return std::nullopt;
    if (!basis.empty() && exactRank(rows.selectCols(pivots)) < rows.rows()) return std::nullopt;
    return basis;
  };
  return lift<Shape>(source.field(), solveImage, check);
}

bool isScalar(const Morphism& maps) {
  const auto first = std::ranges::find_if(maps, [](const Matrix& map) { return map.count() > 0; });
  return std::ranges::all_of(maps, [&](const Matrix& map) {
    return map == kronecker(first->entry(0, 0), Matrix::identity(map.field(), map.rows()));
  });
}

}  // namespace

std::vector<Morphism> homBasis(const Representation& source, const Representation& target,
                               std::mt19937_64& random) {
  const std::optional<Representation> constantSource = overItsConstants(source);
  const std::optional<Representation> constantTarget =
      constantSource ? overItsConstants(target) : std::nullopt;
  if (constantTarget) {
    std::vector<Morphism> basis =
        homBasis(*constantSource, &source == &target ? *constantSource : *constantTarget, random);
    for (Morphism& maps : basis) {
      for (Matrix& map : maps) map = overFunctions(source.field(), map);
    }
    return basis;
  }
  if (canSpecialise(source.field())) {
    if (auto basis = liftedHomBasis(source, target, random)) return std::move(*basis);
  }
  return morphismsIn(HomSolver(source, target, random).all().basis(), source, target);
}

bool isBrick(const Representation& representation, std::mt19937_64& random) {
  if (canSpecialise(representation.field()))
    return homBasis(representation, representation, random).size() == 1;
  // A basis may be far larger than the input.
  HomSolver solver(representation, representation, random);
  while (solver.bound() > 1) {
    if (!isScalar(solver.randomElement())) return false;
  }
  return true;
}

}  // namespace ncrank
