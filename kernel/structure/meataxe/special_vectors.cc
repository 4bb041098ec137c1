#include "kernel/structure/meataxe/special_vectors.h"

#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/quivers/representations/spin.h"
#include "kernel/rank/search/candidates.h"
#include "kernel/structure/meataxe/fixed_cycle.h"

namespace ncrank {
namespace {

// The first vector in the echelon basis of this space is spun. Nothing at a pole.
using SeedSpace = std::function<std::optional<Subspace>(const Representation&, const FieldMap&)>;

// An image whose seed space has the pivots of the planning one has the image of the true vector,
// unless the plan itself was unlucky. Then a later image differs from it, and the lifting gives up.
class VectorSpinner {
 public:
  enum class Side { kVectors, kForms };

  VectorSpinner(const Localisation& localised, Side side, ImageFilter isWanted)
      : localised_(localised),
        side_(side),
        isWanted_(std::move(isWanted)),
        plan_(localised.firstImage()) {}

  std::optional<Subrepresentation> spin(Index vertex, const SeedSpace& seeds) const {
    const std::optional<Subspace> planned = seeds(plan_.representation, *plan_.map);
    if (!planned || planned->dimension() == 0) return std::nullopt;
    const auto sub = generatedIn(plan_.representation, vertex, *planned);
    if (!sub || (isWanted_ && !isWanted_(plan_.representation, *sub))) return std::nullopt;
    const auto solve = [&](const Representation& image,
                           const FieldMap& map) -> Localisation::Found {
      const std::optional<Subspace> own = seeds(image, map);
      if (!own) return NoSample::kUnlucky;
      if (own->freeColumns() != planned->freeColumns()) return NoSample::kStop;
      const auto found = generatedIn(image, vertex, *own);
      if (!found || dimensionsOf(*found) != dimensionsOf(*sub)) return NoSample::kStop;
      return std::vector<Subrepresentation>{*found};
    };
    auto lifted = localised_.lifted(solve);
    if (!lifted) return std::nullopt;
    return std::move(lifted->front());
  }

  std::optional<Subrepresentation> spinUnits(std::mt19937_64& random) const {
    // Evenly spaced vectors. Where the basis helps at all, most of its vectors do.
    constexpr Index kMostVectors = 6;
    const Representation& original = localised_.original();
    // A source generates the most summands.
    const Index vertex =
        side_ == Side::kVectors ? original.order().front() : original.order().back();
    const Index size = original.dims()[vertex];
    const Index count = std::min(size, kMostVectors);
    for (Index k = 0; k <= count; ++k) {
      const Matrix row =
          k == count ? randomMatrix(original.field(), 1, size, 2, random)
                     : Matrix::scalar(original.field(), 1)
                           .spreadCols({k * (size - 1) / std::max<Index>(1, count - 1)}, size);
      const auto line = [&](const Representation&, const FieldMap& map) {
        return Subspace::spannedBy(map.apply(row).value());
      };
      if (auto sub = spin(vertex, line)) return sub;
    }
    return std::nullopt;
  }

 private:
  std::optional<Subrepresentation> generatedIn(const Representation& image, Index vertex,
                                               const Subspace& seeds) const {
    const std::optional<Representation> dual =
        side_ == Side::kForms ? std::optional(image.dual()) : std::nullopt;
    Spin spin(dual ? *dual : image);
    spin.add(vertex, seeds.basis().rowRange(0, 1));
    if (!spin.isProper()) return std::nullopt;
    return dual ? killedBy(spin.spaces()) : spin.spaces();
  }

  const Localisation& localised_;
  Side side_;
  ImageFilter isWanted_;
  Localisation::Image plan_;
};

// Inverse arrows have random numbers, which leave no rational eigenvalue but zero.
std::vector<Polynomial> lowFactorsOf(const FixedCycle& cycle, const Localisation& localised) {
  // Factors of the lowest degrees, whose kernels are the smallest.
  constexpr size_t kMostFactors = 4;
  const FieldPtr& field = localised.original().field();
  if (localised.addsArrows()) return {Polynomial(Matrix::scalar(field, 1).spreadCols({1}, 2))};
  const std::optional<Polynomial> minimal = cycle.likelyPolynomial();
  if (!minimal || minimal->degree() == 0) return {};
  std::vector<Polynomial> factors = irreducibleFactors(*minimal);
  factors.resize(std::min(factors.size(), kMostFactors));
  return factors;
}

}  // namespace

std::optional<Subrepresentation> spinUnitVectors(const Localisation& localised,
                                                 const ImageFilter& isWanted,
                                                 std::mt19937_64& random) {
  return VectorSpinner(localised, VectorSpinner::Side::kVectors, isWanted).spinUnits(random);
}

std::optional<Subrepresentation> spinUnitForms(const Localisation& localised,
                                               std::mt19937_64& random) {
  return VectorSpinner(localised, VectorSpinner::Side::kForms, nullptr).spinUnits(random);
}

std::optional<Subrepresentation> spinEigenvectors(const Localisation& localised,
                                                  const ImageFilter& isWanted,
                                                  std::mt19937_64& random) {
  // In the modules of small groups about every second cycle serves, if any does.
  constexpr Index kCycles = 24;
  if (!localised.hasShortCycles()) return std::nullopt;
  const VectorSpinner spinner(localised, VectorSpinner::Side::kVectors, isWanted);
  for (Index attempt = 0; attempt < kCycles; ++attempt) {
    const FixedCycle cycle(localised, FixedCycle::Coefficients::kSigns, 1 + attempt / 8, random);
    for (const Polynomial& factor : lowFactorsOf(cycle, localised)) {
      const auto kernel = [&](const Representation& image,
                              const FieldMap& map) -> std::optional<Subspace> {
        const std::optional<Matrix> coefficients = map.apply(factor.coefficients());
        if (!coefficients) return std::nullopt;
        return Subspace::killedBy(Polynomial(*coefficients).valueAt(cycle.at(image, map)));
      };
      if (auto sub = spinner.spin(cycle.vertex(), kernel)) return sub;
    }
  }
  return std::nullopt;
}

}  // namespace ncrank
