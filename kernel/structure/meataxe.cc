#include "kernel/structure/meataxe.h"

#include <algorithm>
#include <map>

#include "kernel/polynomials/factorisation.h"
#include "kernel/polynomials/polynomial_arithmetic.h"
#include "kernel/quiver/spin.h"
#include "kernel/rank/candidates.h"
#include "kernel/structure/krylov.h"

namespace ncrank {
namespace {

std::uint64_t coefficientRange(const FieldPtr& field) {
  return field->isFinite() ? Field::kInfinite : 64;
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
  for (const Polynomial& factor : factors) {
    spin.add(smallestVertex(representation),
             krylov.applied(divide(krylov.minimal(), factor).quotient));
    if (spin.isWhole()) break;
    proper = spin.spaces();
    if (2 * spin.dimension() >= totalOf(representation.dims())) break;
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

Matrix randomCycle(const Representation& representation, Index attempt, std::mt19937_64& random,
                   Mixture mixture) {
  const FieldPtr& field = representation.field();
  const Indices& dims = representation.dims();
  const Index start = smallestVertex(representation);
  Indices tour = byDistance(representation, start, &Arrow::tail, &Arrow::head);
  if (tour.size() > 1) {
    const Indices home = byDistance(representation, start, &Arrow::head, &Arrow::tail);
    tour.insert(tour.end(), home.rbegin(), home.rend());
  }
  tour.push_back(start);

  Tuple paths;  // to each vertex, a combination of the paths from the start
  for (const Index dim : dims) paths.emplace_back(field, dim, dims[start]);
  paths[start] = Matrix::identity(field, dims[start]);
  for (Index round = 0; round <= attempt / 2; ++round) {
    for (const Index head : tour) {
      std::map<Index, Matrix> fromTail;
      for (const Index k : representation.arrowsInto(head)) {
        const Arrow& arrow = representation.arrows()[k];
        fromTail.try_emplace(arrow.tail, field, dims[head], dims[arrow.tail])
            .first->second.addScaled(
                arrow.map, mixture == Mixture::kPlain
                               ? Matrix::scalar(field, static_cast<long>(random() % 3) - 1)
                               : randomMatrix(field, 1, 1, coefficientRange(field), random));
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
  const Matrix element = randomCycle(representation, attempt, random).transposed();
  const Krylov krylov(element, randomRow(field, size, random));
  const std::vector<Polynomial> factors = irreducibleFactors(krylov.minimal());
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
  if (forms.rows() == factor.degree())
    return {factor.degree() == 1 ? Verdict::Kind::kAbsolutelySimple : Verdict::Kind::kSimple};

  Spin radical(representation);
  radical.add(vertex,
              intoTheRadical(element, randomCycle(representation, attempt, random).transposed(),
                             krylov, factor));
  return radical.isProper() ? splitBy(radical.spaces()) : Verdict();
}

}  // namespace ncrank
