#include "kernel/structure/summands/splitting.h"

#include <map>
#include <numeric>
#include <variant>

#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/arithmetic/polynomials/krylov.h"
#include "kernel/arithmetic/polynomials/polynomial_arithmetic.h"
#include "kernel/quivers/representations/cycles.h"
#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/solve.h"
#include "kernel/structure/algebras/zero_divisors.h"
#include "kernel/structure/composition/composition.h"
#include "kernel/structure/homomorphisms/hom_solver.h"
#include "kernel/structure/homomorphisms/homomorphisms.h"
#include "kernel/structure/meataxe/primary_parts.h"
#include "kernel/support/control.h"
#include "kernel/support/disjoint_sets.h"

namespace ncrank {
namespace {

// The elements that kill one vector of a simple module: a maximal right ideal. If the module is not
// proved simple, the obstacle.
std::variant<Matrix, Obstacle> maximalIdeal(const Algebra& algebra, Context& context) {
  std::vector<Arrow> loops;
  for (const Matrix& multiple : algebra.rightMultiples())
    loops.push_back({0, 0, multiple.transposed()});
  const Representation regular(algebra.field(), {algebra.dimension()}, std::move(loops));
  const CompositionFactor bottom =
      quietly([&] { return compositionFactors(regular, {}, context); }).front();
  if (!bottom.isProved) return bottom.obstacle;
  return exactKernel(algebra.onTheLeft(bottom.factor.lifts.front().rowRange(0, 1)).transposed())
      .basis();
}

// A maximal right ideal is so exactly if the algebra is local.
bool isNilpotent(const Algebra& algebra, const Matrix& ideal) {
  if (fmpz_is_zero(algebra.field()->characteristic().get()))
    return (ideal * algebra.traceForm()).isZero();
  for (Matrix power = ideal; power.rows() > 0;) {
    Subspace square(algebra.field(), algebra.dimension());
    for (Index k = 0; k < power.rows(); ++k)
      square.insert(power * algebra.onTheRight(power.rowRange(k, k + 1)));
    if (square.dimension() == power.rows()) return false;
    power = square.basis();
  }
  return true;
}

class AlgebraSplitter {
 public:
  AlgebraSplitter(std::vector<Morphism> basis, Context& context)
      : basis_(std::move(basis)), algebra_(Algebra::of(basis_)), context_(context) {}

  Splitting run() {
    constexpr Index kTries = 4;
    const Index count = algebra_.dimension();
    // Short elements have short kernels, but a general one may give more parts at once.
    const Matrix general =
        randomMatrix(algebra_.field(), 1, count, 16 * count * count, context_.random);
    const size_t parts = factorsOf(general).size();
    for (Index k = 0; k < count; ++k) {
      const Matrix element = Matrix::scalar(algebra_.field(), 1).spreadCols({k}, count);
      if (factorsOf(element).size() >= std::max<size_t>(parts, 2))
        return byElement(element).value();
    }
    for (Index k = 0; k < kTries; ++k) {
      if (auto found = byElement(k == 0 ? general : randomElement())) return std::move(*found);
    }
    const DivisionVerdict verdict = findZeroDivisor(algebra_, basis_, context_.random);
    if (verdict.isDivision) return {};
    for (Index k = 0; k < kTries && verdict.zeroDivisor; ++k) {
      if (auto found =
              byElement(k == 0 ? *verdict.zeroDivisor
                               : *verdict.zeroDivisor * algebra_.onTheRight(randomElement())))
        return std::move(*found);
    }
    if (!verdict.zeroDivisor && verdict.obstacle != Obstacle::kOtherField)
      return {{}, false, verdict.obstacle};
    const std::variant<Matrix, Obstacle> outcome = maximalIdeal(algebra_, context_);
    const Matrix* ideal = std::get_if<Matrix>(&outcome);
    if (ideal == nullptr) return {{}, false, std::get<Obstacle>(outcome)};
    if (isNilpotent(algebra_, *ideal)) return {};
    // No element of the ideal is a unit, and a general one is not nilpotent.
    for (;;) {
      if (auto found =
              byElement(randomRow(algebra_.field(), ideal->rows(), context_.random) * *ideal))
        return std::move(*found);
    }
  }

 private:
  Matrix randomElement() {
    return randomRow(algebra_.field(), algebra_.dimension(), context_.random);
  }

  std::vector<Polynomial> factorsOf(const Matrix& element) const {
    return irreducibleFactors(algebra_.minimalPolynomial(element));
  }

  // Nothing if it neither splits the whole nor generates the algebra.
  std::optional<Splitting> byElement(const Matrix& element) const {
    const Polynomial minimal = algebra_.minimalPolynomial(element);
    const std::vector<Polynomial> factors = irreducibleFactors(minimal);
    if (factors.size() == 1)
      return minimal.degree() == algebra_.dimension() ? std::optional(Splitting()) : std::nullopt;
    Splitting splitting;
    for (const Polynomial& factor : factors) {
      Polynomial power = factor;
      while (divides(power * factor, minimal)) power = power * factor;
      Subrepresentation& part = splitting.parts.emplace_back();
      for (Matrix& map :
           combinationOf(basis_, withoutDenominators(algebra_.valueAt(power, element))))
        part.push_back(exactKernel(std::move(map)));
    }
    return splitting;
  }

  std::vector<Morphism> basis_;
  Algebra algebra_;
  Context& context_;
};

// Random endomorphisms need no basis of them, which may be far larger than the input.
Splitting splitOverAFiniteField(const Representation& representation, Context& context) {
  constexpr Index kTries = 12;
  const FieldPtr& field = representation.field();
  HomSolver solver(representation, representation, context.random);
  for (Index attempt = 0; attempt < kTries; ++attempt) {
    const Morphism maps = solver.randomElement();
    if (solver.bound() == 1) return {};
    Polynomial minimal(Matrix::scalar(field, 1));  // or a divisor of it
    for (const Matrix& map : maps) {
      if (map.rows() == 0) continue;
      const Polynomial own = Krylov(map, randomRow(field, map.rows(), context.random)).minimal();
      minimal = minimal * divide(own, gcdOf(own, minimal)).quotient;
    }
    const std::vector<Polynomial> factors = irreducibleFactors(minimal);
    if (factors.size() == 1 && minimal.degree() == solver.bound()) return {};
    if (factors.size() == 1) continue;
    Splitting splitting{std::vector<Subrepresentation>(factors.size())};
    for (const Matrix& map : maps) {
      const Tuple parts = primaryParts(map, factors);
      for (size_t k = 0; k < parts.size(); ++k)
        splitting.parts[k].push_back(Subspace::spannedBy(parts[k]));
    }
    return splitting;
  }
  return AlgebraSplitter(homBasis(representation, representation, context.random), context).run();
}

}  // namespace

std::vector<Subrepresentation> visibleParts(const Representation& representation) {
  const Indices& dims = representation.dims();
  Indices starts(dims.size());
  std::exclusive_scan(dims.begin(), dims.end(), starts.begin(), Index{0});
  DisjointSets sets(totalOf(dims));
  for (const Arrow& arrow : representation.arrows()) {
    arrow.map.entries().forEachEntry([&](Index i, Index j, const Element*) {
      sets.join(starts[arrow.head] + i, starts[arrow.tail] + j);
    });
  }
  std::map<Index, std::vector<Indices>> members;
  for (size_t v = 0; v < dims.size(); ++v) {
    for (Index k = 0; k < dims[v]; ++k)
      members.try_emplace(sets.rootOf(starts[v] + k), dims.size()).first->second[v].push_back(k);
  }
  std::vector<Subrepresentation> parts;
  for (const auto& [root, places] : members) {
    Subrepresentation& part = parts.emplace_back();
    for (size_t v = 0; v < dims.size(); ++v)
      part.push_back(Subspace::withPivots(
          places[v],
          Matrix(representation.field(), std::ssize(places[v]), dims[v] - std::ssize(places[v]))));
  }
  return parts;
}

Splitting splitDirectly(const Representation& representation, Context& context) {
  if (totalOf(representation.dims()) == 1) return {};
  if (std::vector<Subrepresentation> parts = visibleParts(representation); parts.size() > 1)
    return {std::move(parts)};
  if (!canFactorOver(representation.field())) return {{}, isBrick(representation, context.random)};
  if (representation.field()->isFinite()) return splitOverAFiniteField(representation, context);
  return AlgebraSplitter(homBasis(representation, representation, context.random), context).run();
}

std::vector<Subrepresentation> directParts(const Representation& representation, Context& context) {
  std::vector<Subrepresentation> parts;
  for (Subrepresentation& part : splitDirectly(representation, context).parts) {
    const std::vector<Subrepresentation> finer =
        directParts(representation.restrictedTo(part), context);
    for (const Subrepresentation& inner : finer) parts.push_back(fromRestriction(part, inner));
    if (finer.empty()) parts.push_back(std::move(part));
  }
  return parts;
}

}  // namespace ncrank
