#include "kernel/arithmetic/lifting/interpolation.h"

#include "kernel/arithmetic/fields/extension.h"
#include "kernel/arithmetic/linalg/elimination.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Beyond this, eliminating in the function field itself is the better bet.
constexpr Index kMostMonomials = 1200;
// Points beyond those that determine a fit, which make a false fit rare.
constexpr Index kSparePoints = 4;

Matrix rowsScaled(Matrix matrix, const Matrix& factors) {
  for (Index i = 0; i < matrix.rows(); ++i) {
    matrix.field()->scale(matrix.row(i), factors.row(i), matrix.cols());
  }
  return matrix;
}

}  // namespace

Interpolation::Interpolation(FieldPtr functionField, LiftingProblem& problem)
    : field_(std::move(functionField)),
      problem_(problem),
      monomials_{Monomial(asFunctionField(field_)->parameters())} {}

void Interpolation::raiseDegree() {
  // Aims at half as many monomials again, so that the failed fits cost less than the last.
  const Index before = std::ssize(monomials_);
  while (2 * std::ssize(monomials_) < 3 * before) {
    const size_t known = monomials_.size();
    for (size_t k = 0; k < known; ++k) {
      const Monomial lower = monomials_[k];
      if (degreeOf(lower) != degree_) continue;
      // Raising only from the last variable that occurs makes each monomial once.
      for (size_t i = lower.size(); i-- > 0;) {
        ++monomials_.emplace_back(lower)[i];
        if (lower[i] > 0) break;
      }
      givenUp_ = std::ssize(monomials_) > kMostMonomials;
      if (givenUp_) return;
    }
    ++degree_;
  }
}

bool Interpolation::collect(Samples& samples, PointSequence& points, Index count) {
  for (Index tries = 2 * count + 8; std::ssize(samples.points) < count; --tries) {
    if (tries == 0) return false;
    auto point = points.next();
    std::optional<Sample> sample = problem_.sample(*point);
    if (problem_.isSolved()) return false;
    if (!sample || sample->shape < samples.shape) continue;
    if (sample->shape > samples.shape) samples = {sample->shape, {}, {}};
    samples.points.push_back(std::move(point));
    samples.values.push_back(std::move(sample->values));
  }
  return true;
}

std::optional<Sample> Interpolation::fit(const Samples& samples) const {
  const Index count = std::ssize(monomials_);
  const Matrix values = stackRows(samples.values);
  const FieldPtr& target = values.field();
  std::vector<Matrix> rows;
  for (const auto& point : samples.points) rows.push_back(point->valuesOf(monomials_).transposed());
  const Matrix vandermonde = stackRows(rows);

  // One combination f of the values shows their common denominator: solve numerator = f *
  // denominator. The first free column gives the solution with the least leading monomial, so in
  // lowest terms.
  const Matrix weights = powersOf(Matrix::numbered(target, 101 + degree_ + round_), values.cols());
  const Echelon system =
      echelonOf(joinCols(vandermonde, rowsScaled(vandermonde, values * weights)));
  if (system.free.empty() || system.free.front() < count) return std::nullopt;
  const Matrix denominator = system.kernel().block(0, count, 1, count).transposed();
  const std::optional<Matrix> numerators =
      Factorisation(vandermonde).solve(rowsScaled(values, vandermonde * denominator));
  if (!numerators) return std::nullopt;

  // Trimming makes the result independent of the degree that was tried.
  const Matrix all = joinCols(denominator, *numerators);
  Index used = count;
  while (all.nextNonZero(used - 1, 0) == all.cols()) --used;
  SampleShape shape = samples.shape;
  shape.leadingMonomial = system.free.front() - count;
  shape.monomials = used;
  shape.spanningRows = 0;
  return Sample{std::move(shape), all.rowRange(0, used).reshaped(1, used * all.cols())};
}

std::optional<Sample> Interpolation::coefficients(const FieldMapPtr& constants) {
  PointSequence points(field_, constants, round_);
  Samples samples;
  for (; !givenUp_; raiseDegree()) {
    const Index needed = 2 * std::ssize(monomials_) + kSparePoints;
    const bool roomy = static_cast<std::uint64_t>(needed) <= constants->target()->size() / 2;
    if (!roomy || !collect(samples, points, needed)) break;
    if (std::optional<Sample> fitted = fit(samples)) return fitted;
  }
  nextRound();
  return std::nullopt;
}

void Interpolation::offer(const Sample& coefficients) {
  const Index used = coefficients.shape.monomials;
  const Matrix polynomials =
      coefficients.values.reshaped(used, coefficients.values.count() / used).transposed();
  const std::vector<Monomial> monomials(monomials_.begin(), monomials_.begin() + used);
  Fraction fraction{{monomials, {}}, {monomials, polynomials.rowRange(0, 1)}};
  Matrix values(field_, 1, polynomials.rows() - 1);
  for (Index k = 0; k < values.cols(); ++k) {
    checkpoint();
    fraction.numerator.coefficients = polynomials.rowRange(k + 1, k + 2);
    asFunctionField(field_)->setFraction(values.at(0, k), fraction);
  }
  problem_.offer({{coefficients.shape.rank, coefficients.shape.subspaces}, std::move(values)});
  nextRound();
}

}  // namespace ncrank
