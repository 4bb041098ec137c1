#include "kernel/structure/meataxe/lifted_split.h"

#include <algorithm>

#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/arithmetic/polynomials/krylov.h"
#include "kernel/arithmetic/polynomials/polynomial_arithmetic.h"
#include "kernel/quivers/representations/cycles.h"
#include "kernel/quivers/representations/lifted_spaces.h"
#include "kernel/quivers/representations/spin.h"
#include "kernel/structure/homomorphisms/homomorphisms.h"
#include "kernel/structure/meataxe/meataxe.h"

namespace ncrank {
namespace {

enum class Side { kVectors, kForms };

// The image of fixed rows at one vertex, given that of the representation; nothing at a pole.
using SeedImages = std::function<std::optional<Matrix>(const Representation&, const FieldMap&)>;

std::optional<Subrepresentation> liftedSub(const Localisation& localised,
                                           const ImageSolver<SpacesShape>& solveImage) {
  return liftSpaces(localised.original().field(), solveImage,
                    [&](const Subrepresentation& spaces) { return localised.isClosed(spaces); });
}

// The subrepresentation that the seeds generate, or for forms the one that it kills. Nothing if in
// some image that is zero or the whole, or if it has too many monomials.
std::optional<Subrepresentation> liftedSpin(const Localisation& localised, Side side, Index vertex,
                                            const SeedImages& seeds) {
  return liftedSub(localised, [&](const FieldMapPtr& map) -> Sampled<SpacesShape> {
    const std::optional<Representation> image = localised.mapped(*map);
    const std::optional<Matrix> rows = image ? seeds(*image, *map) : std::nullopt;
    if (!rows) return NoSample::kUnlucky;
    const Representation own = side == Side::kForms ? image->dual() : *image;
    Spin spin(own);
    spin.add(vertex, *rows);
    if (!spin.isProper()) return NoSample::kStop;
    return sampleOf(spin.dimension(),
                    side == Side::kForms ? killedBy(spin.spaces()) : spin.spaces());
  });
}

// Over a finite field: the sum of all simple subrepresentations, each of which is the image of a
// composition factor.
Subrepresentation socleOf(const Representation& whole, std::mt19937_64& random) {
  std::vector<Subrepresentation> steps;
  Subrepresentation step = whole.zero();
  for (const CompositionFactor& simple : chop(whole, random)) {
    simple.factor.addTo(step);
    steps.push_back(step);
  }
  Subrepresentation socle = whole.zero();
  for (const Representation& simple : factorsOf(whole, steps)) {
    for (const Morphism& maps : homBasis(simple, whole, random)) {
      for (size_t v = 0; v < maps.size(); ++v) socle[v].insert(maps[v].transposed());
    }
  }
  return socle;
}

// A cycle and a vector that are fixed over the infinite field, and computed only in its images.
class FixedCycle {
 public:
  FixedCycle(const Representation& original, Index rounds, Mixture mixture, std::mt19937_64& random)
      : vertex(smallestVertex(original)),
        row(randomRow(original.field(), original.dims()[vertex], random)),
        rounds_(rounds),
        mixture_(mixture),
        seed_(random()) {}

  // As it acts on the rows of that side.
  Matrix at(const Representation& image, const FieldMap& map, Side side) const {
    std::mt19937_64 again(seed_);
    const Matrix cycle = cycleThrough(image, vertex, rounds_, [&] {
      if (mixture_ == Mixture::kPlain)
        return Matrix::scalar(map.target(), static_cast<long>(again() % 3) - 1);
      return map.apply(randomScalar(map.source(), again)).value();
    });
    return side == Side::kForms ? cycle : cycle.transposed();
  }

  const Index vertex;
  const Matrix row;

 private:
  Index rounds_;
  Mixture mixture_;
  std::uint64_t seed_;
};

// The minimal polynomial of the cycle on its row; nothing if it has too many monomials. It is only
// confirmed by one more image and not proved, since it merely suggests where to look.
std::optional<Polynomial> likelyMinimalPolynomial(const Localisation& localised,
                                                  const FixedCycle& cycle) {
  // The shape is the degree, which specialising can only lower.
  const auto solveImage = [&](const FieldMapPtr& map) -> Sampled<Index> {
    const std::optional<Representation> image = localised.mapped(*map);
    if (!image) return NoSample::kUnlucky;
    const Polynomial minimal =
        Krylov(cycle.at(*image, *map, Side::kVectors), map->apply(cycle.row).value()).minimal();
    return Sample<Index>{minimal.degree(), minimal.coefficients()};
  };
  FiniteImages fresh(cycle.row.field(), FiniteImages::Maps::kFresh);
  const auto check = [&](Index, const Matrix& coefficients) -> std::optional<Polynomial> {
    const FieldMapPtr map = fresh.next();
    const Sampled<Index> sampled = solveImage(map);
    const auto* expected = std::get_if<Sample<Index>>(&sampled);
    if (expected == nullptr || map->apply(coefficients) != expected->values) return std::nullopt;
    return Polynomial(coefficients);
  };
  return lift<Index>(cycle.row.field(), solveImage, check);
}

// Of the factors, those whose kernels together generate as nearly half as they can in one image, so
// that the parts shrink quickly. Returns the quotient by them; nothing if each generates the whole.
std::optional<Matrix> chooseCofactor(const Localisation& localised, const FixedCycle& cycle,
                                     Side side, const Polynomial& minimal,
                                     const std::vector<Polynomial>& factors) {
  for (FiniteImages fresh(minimal.field(), FiniteImages::Maps::kFresh);;) {
    const FieldMapPtr map = fresh.next();
    const std::optional<Representation> image = localised.mapped(*map);
    const std::optional<Matrix> coefficients = map->apply(minimal.coefficients());
    if (!image || !coefficients) continue;
    const Representation own = side == Side::kForms ? image->dual() : *image;
    const Matrix orbit =
        orbitOf(cycle.at(*image, *map, side), map->apply(cycle.row).value(), minimal.degree());
    Subrepresentation best = own.zero();
    Polynomial cofactor = minimal;
    for (const Polynomial& factor : factors) {
      const std::optional<Matrix> reduced = map->apply(factor.coefficients());
      if (!reduced) continue;
      const Matrix quotient =
          divide(Polynomial(*coefficients), Polynomial(*reduced)).quotient.coefficients();
      Subrepresentation seeds = best;
      seeds[cycle.vertex].insert(quotient * orbit.rowRange(0, quotient.cols()));
      const Spin spin(own, std::move(seeds));
      if (!spin.isProper()) continue;
      best = spin.spaces();
      cofactor = divide(cofactor, factor).quotient;
      if (2 * spin.dimension() >= totalOf(own.dims())) break;
    }
    if (cofactor.degree() == minimal.degree()) return std::nullopt;
    return cofactor.coefficients();
  }
}

}  // namespace

LiftedAttempt splitByCycle(const Localisation& localised, Index rounds, Mixture mixture,
                           std::mt19937_64& random) {
  using Hint = LiftedAttempt::Hint;
  const FixedCycle cycle(localised.original(), rounds, mixture, random);
  const std::optional<Polynomial> minimal = likelyMinimalPolynomial(localised, cycle);
  if (!minimal) return {std::nullopt, Hint::kTooManyMonomials};
  if (minimal->degree() == 0) return {};
  const std::vector<Polynomial> factors = irreducibleFactors(*minimal);
  for (const Side side : {Side::kVectors, Side::kForms}) {
    const std::optional<Matrix> cofactor =
        chooseCofactor(localised, cycle, side, *minimal, factors);
    if (!cofactor) continue;
    const SeedImages seeds = [&](const Representation& image,
                                 const FieldMap& map) -> std::optional<Matrix> {
      const std::optional<Matrix> reduced = map.apply(*cofactor);
      if (!reduced) return std::nullopt;
      return appliedPolynomial(Polynomial(*reduced), cycle.at(image, map, side),
                               map.apply(cycle.row).value());
    };
    if (auto sub = liftedSpin(localised, side, cycle.vertex, seeds)) return {std::move(sub)};
  }
  return {std::nullopt,
          factors.front().degree() == cycle.row.cols() ? Hint::kSimple : Hint::kRepeated};
}

std::optional<Subrepresentation> splitByUnitVectors(const Localisation& localised) {
  constexpr Index kMostVectors = 8;
  const Index vertex = smallestVertex(localised.original());
  const Index size = localised.original().dims()[vertex];
  const Index count = std::min(size, kMostVectors);
  for (Index k = 0; k < count; ++k) {
    const SeedImages unit = [&](const Representation&, const FieldMap& map) {
      return Matrix::scalar(map.target(), 1)
          .spreadCols({k * (size - 1) / std::max<Index>(1, count - 1)}, size);
    };
    for (const Side side : {Side::kVectors, Side::kForms}) {
      if (auto sub = liftedSpin(localised, side, vertex, unit)) return sub;
    }
  }
  return std::nullopt;
}

// In characteristic zero the socle stays the socle over larger fields. So in almost all images the
// socle is the image of the socle, and in the others it is larger.
std::optional<Subrepresentation> splitBySocle(const Localisation& localised,
                                              std::mt19937_64& random) {
  return liftedSub(localised, [&](const FieldMapPtr& map) -> Sampled<SpacesShape> {
    const std::optional<Representation> image = localised.mapped(*map);
    if (!image) return NoSample::kUnlucky;
    const Subrepresentation socle = socleOf(*image, random);
    const Index codimension = totalOf(image->dims()) - totalOf(dimensionsOf(socle));
    if (codimension == 0) return NoSample::kStop;
    return sampleOf(codimension, socle);
  });
}

std::optional<Subrepresentation> splitByEndomorphism(const Localisation& localised,
                                                     const Morphism& maps) {
  const Index vertex = std::ranges::find_if_not(maps, &Matrix::isZero) - maps.begin();
  const Matrix columns = maps[vertex].transposed();
  const Index first =
      columns.field()->firstNonZero(columns.data(), columns.count()) / columns.cols();
  Matrix seed = columns.rowRange(first, first + 1);
  seed.clearDenominators();
  return liftedSpin(localised, Side::kVectors, vertex,
                    [&](const Representation&, const FieldMap& map) {
                      std::optional<Matrix> image = map.apply(seed);
                      return image && !image->isZero() ? image : std::nullopt;
                    });
}

}  // namespace ncrank
