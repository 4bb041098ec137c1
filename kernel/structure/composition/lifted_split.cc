#include "kernel/structure/composition/lifted_split.h"

#include <algorithm>

#include "kernel/arithmetic/lifting/lifting.h"
#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/arithmetic/polynomials/krylov.h"
#include "kernel/arithmetic/polynomials/polynomial_arithmetic.h"
#include "kernel/quivers/representations/cycles.h"
#include "kernel/quivers/representations/spin.h"

namespace ncrank {
namespace {

enum class Side { kVectors, kForms };

// The image of fixed rows at one vertex, given that of the representation; nothing at a pole.
using SeedImages = std::function<std::optional<Matrix>(const Representation&, const FieldMap&)>;

// Specialising can only make a spin smaller, which is the order of shapes.
class SpinLifting final : public LiftingProblem {
 public:
  SpinLifting(const Localisation& localised, Side side, Index vertex, const SeedImages& seeds)
      : localised_(localised), side_(side), vertex_(vertex), seeds_(seeds) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    const std::optional<Representation> image = isOver_ ? std::nullopt : localised_.image(map);
    const std::optional<Matrix> seeds = image ? seeds_(*image, map) : std::nullopt;
    if (!seeds) return std::nullopt;
    const Representation own = side_ == Side::kForms ? image->dual() : *image;
    Spin spin(own);
    spin.add(vertex_, *seeds);
    isOver_ = !spin.isProper();
    Sample sample =
        sampleOf(spin.dimension(), side_ == Side::kForms ? killedBy(spin.spaces()) : spin.spaces());
    // Coordinate subspaces need no second sample.
    if (sample.values.isZero())
      offer({sample.shape, Matrix(localised_.original().field(), 1, sample.values.cols())});
    return sample;
  }
  // It has the dimensions of the images, and so their weights, which are zero.
  void offer(const Sample& candidate) override {
    if (isOver_) return;
    Subrepresentation spaces = subspacesOf(candidate);
    isOver_ = isSubrepresentation(localised_.original(), spaces);
    if (isOver_) found = std::move(spaces);
  }
  bool isSolved() const override { return isOver_; }

  std::optional<Subrepresentation> found;

 private:
  const Localisation& localised_;
  Side side_;
  Index vertex_;
  const SeedImages& seeds_;
  bool isOver_ = false;
};

std::optional<Subrepresentation> liftedSpin(const Localisation& localised, Side side, Index vertex,
                                            const SeedImages& seeds) {
  SpinLifting problem(localised, side, vertex, seeds);
  lift(localised.original().field(), problem);
  return std::move(problem.found);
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

// The result is not proved. It only suggests where to look.
class MinimalPolynomialLifting final : public LiftingProblem {
 public:
  MinimalPolynomialLifting(const Localisation& localised, const FixedCycle& cycle)
      : localised_(localised), cycle_(cycle) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    const std::optional<Representation> image = found ? std::nullopt : localised_.image(map);
    if (!image) return std::nullopt;
    const Polynomial minimal =
        Krylov(cycle_.at(*image, map, Side::kVectors), map.apply(cycle_.row).value()).minimal();
    return Sample{{minimal.degree(), {}}, minimal.coefficients()};
  }
  void offer(const Sample& candidate) override {
    const FieldMapPtr map = freshMap(cycle_.row.field(), offers_++);
    const std::optional<Sample> expected = sample(*map);
    const std::optional<Matrix> image = map->apply(candidate.values);
    if (expected && image && expected->values == *image) found = Polynomial(candidate.values);
  }
  bool isSolved() const override { return found.has_value(); }

  std::optional<Polynomial> found;

 private:
  const Localisation& localised_;
  const FixedCycle& cycle_;
  Index offers_ = 0;
};

// Of the factors, those whose kernels together generate as nearly half as they can in one image, so
// that the parts shrink quickly. Returns the quotient by them; nothing if each generates the whole.
std::optional<Matrix> chooseCofactor(const Localisation& localised, const FixedCycle& cycle,
                                     Side side, const Polynomial& minimal,
                                     const std::vector<Polynomial>& factors) {
  for (Index attempt = 0;; ++attempt) {
    const FieldMapPtr map = freshMap(minimal.field(), attempt);
    const std::optional<Representation> image = localised.image(*map);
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
  MinimalPolynomialLifting minimal(localised, cycle);
  lift(cycle.row.field(), minimal);
  if (!minimal.found) return {std::nullopt, Hint::kTooManyMonomials};
  if (minimal.found->degree() == 0) return {};
  const std::vector<Polynomial> factors = irreducibleFactors(*minimal.found);
  for (const Side side : {Side::kVectors, Side::kForms}) {
    const std::optional<Matrix> cofactor =
        chooseCofactor(localised, cycle, side, *minimal.found, factors);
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
