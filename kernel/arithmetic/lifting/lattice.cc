#include "kernel/arithmetic/lifting/lattice.h"

#include <cmath>
#include <random>

#include "kernel/arithmetic/fields/abandonable.h"
#include "kernel/arithmetic/fields/integer_matrix.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/arithmetic/lifting/residue.h"
#include "kernel/arithmetic/polynomials/square_matrices.h"

namespace ncrank {
namespace {

// The lattice of the (y, y * residues + multiples of the modulus).
Matrix relationLattice(const Matrix& residues, const Integer& modulus) {
  Matrix multiples(rationals(), residues.cols(), residues.cols());
  for (Index j = 0; j < residues.cols(); ++j)
    rationals()->setInteger(multiples.at(j, j), modulus.get());
  return stackRows(joinCols(Matrix::identity(rationals(), residues.rows()), residues),
                   joinCols(Matrix(rationals(), residues.cols(), residues.rows()), multiples));
}

// The integer vectors in the span are the y * rows that have no denominator. A few combinations of
// the columns impose nearly all of those conditions.
Matrix reducedPart(const Matrix& rows) {
  constexpr Index kConditions = 3;
  const Index count = rows.rows();
  const Matrix cleared =
      withoutDenominators(joinCols(rows.reshaped(1, rows.count()), Matrix::scalar(rationals(), 1)));
  Integer denominator;
  fmpz_set(denominator.get(), &as<fmpq>(cleared.at(0, rows.count()))->num);
  Matrix basis = rows;
  if (!fmpz_is_one(denominator.get())) {
    std::mt19937_64 fixed(1);
    Matrix weights(rationals(), rows.cols(), kConditions);
    for (Index k = 0; k < weights.count(); ++k)
      weights.setLong(0, k, static_cast<long>(fixed() % 1024));
    Matrix conditions = cleared.block(0, 0, 1, rows.count()).reshaped(count, rows.cols()) * weights;
    // So heavy that the short vectors meet them exactly.
    Integer heavy(1);
    fmpz_mul_2exp(heavy.get(), heavy.get(), 2 * fmpz_bits(denominator.get()) / count + count + 16);
    for (Index k = 0; k < conditions.count(); ++k) {
      fmpz* value = &as<fmpq>(conditions.at(0, k))->num;
      fmpz_mod(value, value, denominator.get());
      fmpz_mul(value, value, heavy.get());
    }
    fmpz_mul(denominator.get(), denominator.get(), heavy.get());
    const Matrix reduced = reducedBasis(relationLattice(conditions, denominator));
    // With no weight on the conditions, these rows are independent in their first columns.
    if (reduced.block(0, count, count, kConditions).isZero())
      basis = reduced.block(0, 0, count, count) * rows;
    basis.clearDenominators();
  }
  return reducedBasis(basis);
}

}  // namespace

Matrix reducedBasis(const Matrix& rows) {
  if (rows.rows() < 2) return rows;
  const auto bits = static_cast<double>(numeratorBits(rows) + 8);
  const double operations = 2 * std::pow(static_cast<double>(rows.rows()), 2) *
                            static_cast<double>(rows.count()) * bits * (1 + bits / 1000) / 8;
  return abandonableMatrix("reducing a lattice", operations, rationals(), [&] {
    NumeratorMatrix lattice(rows);
    // Every step is unimodular, so the check that fmpz_lll adds would only prove the quality.
    fmpz_lll_t settings;
    fmpz_lll_context_init(settings, 0.9, 0.51, Z_BASIS, APPROX);
    if (fmpz_lll_d(lattice, nullptr, settings) == -1) fmpz_lll(lattice, nullptr, settings);
    return overRationals(lattice);
  });
}

std::optional<Matrix> shortMultipliers(const Matrix& residues, const Integer& modulus) {
  constexpr Index kSpareBits = 6;
  const Index count = residues.rows();
  const Matrix reduced = reducedBasis(relationLattice(residues, modulus)).rowRange(0, count);
  const Index byChance =
      static_cast<Index>(fmpz_bits(modulus.get())) * residues.cols() / reduced.cols();
  if (numeratorBits(reduced) + kSpareBits > byChance) return std::nullopt;
  return reduced.block(0, 0, count, count);
}

Matrix shortRows(Matrix echelonRows) {
  if (echelonRows.field() != rationals() || echelonRows.count() == 0) {
    echelonRows.clearDenominators();
    return echelonRows;
  }
  // Reducing k rows together divides their length by k, at a cost of about k^3 for each bit.
  constexpr double kBudget = 2e7;
  constexpr Index kMostRows = 32;
  const double bits = 32 * longestEntry(echelonRows);
  const Index most = std::clamp<Index>(
      static_cast<Index>(std::cbrt(kBudget / bits / (1 + bits / 2000))), 1, kMostRows);
  const Index parts = (echelonRows.rows() + most - 1) / most;
  Tuple reduced;
  for (Index k = 0; k < parts; ++k) {
    const Matrix part =
        echelonRows.rowRange(echelonRows.rows() * k / parts, echelonRows.rows() * (k + 1) / parts);
    const Matrix integral = withoutDenominators(part);
    reduced.push_back(part.rows() == 1 || numeratorBits(integral) <= 1 ? integral
                                                                       : reducedPart(part));
  }
  return stackRows(reduced);
}

Matrix dualLattice(const Matrix& generators) {
  const Index count = generators.cols();
  const Matrix cleared = withoutDenominators(
      joinCols(generators.reshaped(1, generators.count()), Matrix::scalar(rationals(), 1)));
  const double size = static_cast<double>(generators.count()) * longestEntry(cleared);
  const Matrix basis = abandonableMatrix("reducing a lattice", 10 * size * size, rationals(), [&] {
    IntegerMatrix hermite(generators.rows(), count);
    fmpz_mat_hnf(
        hermite,
        NumeratorMatrix(
            cleared.block(0, 0, 1, generators.count()).reshaped(generators.rows(), count)));
    return overRationals(hermite).rowRange(0, count);
  });
  Matrix dual = inverseOfUnit(reducedBasis(basis)).transposed();
  dual.scale(cleared.entry(0, generators.count()));
  return dual;
}

Matrix reducingChange(const Matrix& gram) {
  const double size = static_cast<double>(gram.count()) * longestEntry(gram);
  return abandonableMatrix("reducing a lattice", 1000 * size * size, rationals(), [&] {
    NumeratorMatrix form(gram);
    IntegerMatrix change(gram.rows(), gram.rows());
    fmpz_mat_one(change);
    fmpz_lll_t settings;
    fmpz_lll_context_init(settings, 0.99, 0.51, GRAM, EXACT);
    fmpz_lll(form, change, settings);
    return overRationals(change);
  });
}

}  // namespace ncrank
