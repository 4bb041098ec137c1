#include "kernel/structure/lifted_split.h"

#include <algorithm>

#include "kernel/lifting/lifting.h"
#include "kernel/polynomials/factorisation.h"
#include "kernel/polynomials/polynomial_arithmetic.h"
#include "kernel/quiver/spin.h"
#include "kernel/structure/krylov.h"

namespace ncrank {
namespace {

bool isProper(const std::optional<Subrepresentation>& sub) {
  return sub && !std::ranges::all_of(*sub, &Subspace::isWhole);
}

// Specialising can only make a spin smaller, which is the order of shapes.
class SpinLifting final : public LiftingProblem {
 public:
  SpinLifting(const Representation& representation, Index copies, const SeedImages& seeds)
      : representation_(representation), copies_(copies), seeds_(seeds) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    if (isOver_) return std::nullopt;
    const std::optional<Representation> image = representation_.mapped(map);
    const std::optional<Matrix> seeds = seeds_(map);
    if (!image || !seeds) return std::nullopt;
    Spin spin(*image, copies_);
    spin.add(smallestVertex(*image), *seeds);
    Sample sample = sampleOf(spin.dimension(), spin.spaces());
    isOver_ = spin.dimension() == 0;
    // Coordinate subspaces, the whole above all, need no second sample.
    if (sample.values.isZero())
      offer({sample.shape, Matrix(representation_.field(), 1, sample.values.cols())});
    return sample;
  }

  void offer(const Sample& candidate) override {
    if (isOver_) return;
    Subrepresentation spaces = subspacesOf(candidate);
    isOver_ = !isProper(spaces) || isClosed(representation_, spaces, copies_);
    if (isOver_) found = std::move(spaces);
  }

  bool isSolved() const override { return isOver_; }

  std::optional<Subrepresentation> found;

 private:
  const Representation& representation_;
  Index copies_;
  const SeedImages& seeds_;
  bool isOver_ = false;
};

// The result is not proved. It only suggests where to look.
class MinimalPolynomialLifting final : public LiftingProblem {
 public:
  MinimalPolynomialLifting(const Matrix& square, const Matrix& row) : square_(square), row_(row) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    const std::optional<Tuple> images = map.applyToAll({square_, row_});
    if (!images || found) return std::nullopt;
    const Polynomial minimal = Krylov(images->front(), images->back()).minimal();
    return Sample{{minimal.degree(), {}}, minimal.coefficients()};
  }

  void offer(const Sample& candidate) override {
    // Beyond the first few maps, which have mostly been among the samples.
    const FieldMapPtr map = workingMap(square_.field(), kFreshMap + offers_++ % kFreshMap, 0);
    const std::optional<Sample> expected = sample(*map);
    const std::optional<Matrix> image = map->apply(candidate.values);
    if (expected && image && expected->shape.rank == candidate.shape.rank &&
        expected->values == *image)
      found = Polynomial(candidate.values);
  }

  bool isSolved() const override { return found.has_value(); }

  std::optional<Polynomial> found;

 private:
  static constexpr Index kFreshMap = 5;

  const Matrix& square_;
  const Matrix& row_;
  Index offers_ = 0;
};

}  // namespace

std::optional<Subrepresentation> liftedSpin(const Representation& representation, Index copies,
                                            const SeedImages& seeds) {
  SpinLifting problem(representation, copies, seeds);
  lift(representation.field(), problem);
  return std::move(problem.found);
}

LiftedAttempt trySplittingByLifting(const Representation& representation, const Matrix& element,
                                    std::mt19937_64& random) {
  const Matrix onRows = element.transposed();
  const Matrix row = randomRow(element.field(), element.rows(), random);
  MinimalPolynomialLifting minimal(onRows, row);
  lift(element.field(), minimal);
  if (!minimal.found) return {.sub = std::nullopt, .isPromising = true};
  if (minimal.found->degree() == 0) return {};

  const Representation dual = representation.dual();
  for (const Polynomial& factor : irreducibleFactors(*minimal.found)) {
    const Matrix cofactor = divide(*minimal.found, factor).quotient.coefficients();
    const auto inTheKernel = [&](const Matrix& square) {
      return [&](const FieldMap& map) -> std::optional<Matrix> {
        const std::optional<Tuple> images = map.applyToAll({cofactor, square, row});
        if (!images) return std::nullopt;
        return appliedPolynomial(Polynomial((*images)[0]), (*images)[1], (*images)[2]);
      };
    };
    if (auto sub = liftedSpin(representation, 1, inTheKernel(onRows)); isProper(sub))
      return {std::move(sub)};
    if (const auto forms = liftedSpin(dual, 1, inTheKernel(element)); isProper(forms))
      return {killedBy(*forms)};
  }
  return {std::nullopt, minimal.found->degree() == element.rows()};
}

std::optional<Subrepresentation> splitByUnitVectors(const Representation& representation) {
  const Representation dual = representation.dual();
  const Index size = representation.dims()[smallestVertex(representation)];
  for (Index k = 0; k < size; ++k) {
    const SeedImages unit = [&](const FieldMap& map) {
      return Matrix::scalar(map.target(), 1).spreadCols({k}, size);
    };
    if (auto sub = liftedSpin(representation, 1, unit); isProper(sub)) return sub;
    if (const auto forms = liftedSpin(dual, 1, unit); isProper(forms)) return killedBy(*forms);
  }
  return std::nullopt;
}

}  // namespace ncrank
