#include "kernel/structure/meataxe.h"

#include <algorithm>
#include <map>

#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/arithmetic/polynomials/krylov.h"
#include "kernel/arithmetic/polynomials/polynomial_arithmetic.h"
#include "kernel/quivers/representations/spin.h"
#include "kernel/rank/search/candidates.h"

namespace ncrank {
namespace {

std::uint64_t coefficientRange(const FieldPtr& field) {
  return field->isFinite() ? Field::kInfinite : 32;
}

// The other vertices by their distance from the start, along the arrows or against them.
Indices byDistance(const Representation& representation, Index start, Index Arrow::*from,
                   Index Arrow::*to) {
  Indices order{start};
  std::vector<bool> seen(representation.vertices());
  seen[start] = true;
  for (size_t k = 0; k < order.size(); ++k) {
    for (const Arrow& arrow : representation.arrows()) {
      if (arrow.*from != order[k] || seen[arrow.*to]) continue;
      seen[arrow.*to] = true;
      order.push_back(arrow.*to);
    }
  }
  return {order.begin() + 1, order.end()};
}

Verdict splitBy(Subrepresentation sub) { return {Verdict::Kind::kSplit, std::move(sub)}; }

// Each factor gives a vector in its own kernel. Taking several aims at the middle, so that the
// parts shrink quickly.
std::optional<Subrepresentation> spinKernels(const Representation& representation,
                                             const Krylov& krylov,
                                             const std::vector<Polynomial>& factors) {
  Spin spin(representation);
  std::optional<Subrepresentation> proper;
  const Index half = (totalOf(representation.dims()) + 1) / 2;
  // As many at once as should reach it, going by those so far.
  for (Index used = 0; used < std::ssize(factors) && spin.dimension() < half;) {
    const Index wanted =
        used == 0 ? 1 : (used * (half - spin.dimension()) - 1) / spin.dimension() + 1;
    Tuple seeds;
    for (; std::ssize(seeds) < wanted && used < std::ssize(factors); ++used)
      seeds.push_back(krylov.applied(divide(krylov.minimal(), factors[used]).quotient));
    spin.add(smallestVertex(representation), stackRows(seeds));
    if (!spin.isWhole()) proper = spin.spaces();
  }
  return proper;
}

// Ivanyos and Lux: within one factor's kernel a commutator vanishes on every simple quotient, and
// so leads into the radical, which random vectors may never meet.
Matrix intoTheRadical(const Matrix& element, const Matrix& other, const Krylov& krylov,
                      const Polynomial& factor) {
  Polynomial cofactor = divide(krylov.minimal(), factor).quotient;
  const Matrix vector = krylov.applied(cofactor);
  while (divides(factor, cofactor)) cofactor = divide(cofactor, factor).quotient;
  return appliedPolynomial(cofactor, element, vector * element * other - vector * other * element);
}

}  // namespace

Index smallestVertex(const Representation& representation) {
  return std::ranges::min_element(representation.dims()) - representation.dims().begin();
}

Matrix cycleThrough(const Representation& representation, Index start, Index rounds,
                    const std::function<Matrix()>& draw) {
  const FieldPtr& field = representation.field();
  const Indices& dims = representation.dims();
  Indices tour = byDistance(representation, start, &Arrow::tail, &Arrow::head);
  if (tour.size() > 1) {
    const Indices home = byDistance(representation, start, &Arrow::head, &Arrow::tail);
    tour.insert(tour.end(), home.rbegin(), home.rend());
  }
  tour.push_back(start);

  Tuple paths;  // to each vertex, a combination of the paths from the start
  for (const Index dim : dims) paths.emplace_back(field, dim, dims[start]);
  paths[start] = Matrix::identity(field, dims[start]);
  for (Index round = 0; round < rounds; ++round) {
    for (const Index head : tour) {
      std::map<Index, Matrix> fromTail;
      for (const Index k : representation.arrowsInto(head)) {
        const Arrow& arrow = representation.arrows()[k];
        fromTail.try_emplace(arrow.tail, field, dims[head], dims[arrow.tail])
            .first->second.addScaled(arrow.map, draw());
      }
      Matrix sum = paths[head];
      for (const auto& [tail, map] : fromTail) {
        sum = round == 0 && tail == start ? sum + map : sum + map * paths[tail];
      }
      paths[head] = std::move(sum);
    }
  }
  return paths[start];
}

Matrix randomCycle(const Representation& representation, Index start, Index rounds,
                   std::mt19937_64& random) {
  return cycleThrough(representation, start, rounds,
                      [&] { return randomScalar(representation.field(), random); });
}

Matrix randomScalar(const FieldPtr& field, std::mt19937_64& random) {
  return randomMatrix(field, 1, 1, coefficientRange(field), random);
}

Matrix randomRow(const FieldPtr& field, Index length, std::mt19937_64& random) {
  for (;;) {
    Matrix row = randomMatrix(field, 1, length, coefficientRange(field), random);
    if (!row.isZero()) return row;
  }
}

Verdict tryToSplit(const Representation& representation, Index attempt, std::mt19937_64& random) {
  const FieldPtr& field = representation.field();
  const Index vertex = smallestVertex(representation);
  const Index size = representation.dims()[vertex];
  const Matrix element = randomCycle(representation, vertex, 1 + attempt / 2, random).transposed();
  const Krylov krylov(element, randomRow(field, size, random));
  const std::vector<Polynomial> factors = lowFactors(krylov.minimal());
  if (auto sub = spinKernels(representation, krylov, factors)) return splitBy(std::move(*sub));

  // Norton: if the factor's kernel is simple, a subrepresentation or its annihilator holds all of
  // it.
  const Polynomial& factor = factors.front();
  const Matrix forms = factor.degree() == size ? Matrix::identity(field, size)
                                               : echelonOf(factor.valueAt(element)).kernel();
  const Representation dual = representation.dual();
  Spin opposite(dual);
  opposite.add(vertex, forms.rowRange(0, 1));
  if (!opposite.isWhole()) return splitBy(killedBy(opposite.spaces()));
  if (forms.rows() == factor.degree()) return {Verdict::Kind::kSimple};

  Spin radical(representation);
  radical.add(vertex, intoTheRadical(
                          element,
                          randomCycle(representation, vertex, 1 + attempt / 2, random).transposed(),
                          krylov, factor));
  return radical.isProper() ? splitBy(radical.spaces()) : Verdict();
}

Verdict meatAxe(const Representation& representation, std::mt19937_64& random) {
  constexpr Index kLongestCycles = 24;
  if (totalOf(representation.dims()) == 1) return {Verdict::Kind::kSimple};
  // One line at a vertex needs no polynomial of degree above 1, in any field.
  if (representation.dims()[smallestVertex(representation)] == 1)
    return tryToSplit(representation, 0, random);
  if (!canFactorOver(representation.field())) return {};
  for (Index attempt = 0; representation.field()->isFinite() || attempt < kLongestCycles;
       ++attempt) {
    Verdict verdict = tryToSplit(representation, attempt % kLongestCycles, random);
    if (verdict.kind != Verdict::Kind::kOpen) return verdict;
  }
  return {};
}

const char* describe(Obstacle obstacle) {
  if (obstacle == Obstacle::kIntegerFactoring) return "that needs a large integer factored";
  if (obstacle == Obstacle::kLargerDivisionAlgebra)
    return "it repeats a smaller one, but its endomorphisms are matrices over a number field or "
           "division algebra, or large ones, and the search found no split";
  return "over this field there is no method for repeated blocks";
}

}  // namespace ncrank
