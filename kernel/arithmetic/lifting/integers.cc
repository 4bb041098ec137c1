#include "kernel/arithmetic/lifting/integers.h"

#include "kernel/arithmetic/fields/abandonable.h"
#include "kernel/arithmetic/fields/integer_matrix.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/arithmetic/lifting/residue.h"

namespace ncrank {
namespace {

using Factors = Owned<fmpz_factor_struct>;

Matrix rowOf(const std::vector<Integer>& numbers) {
  Matrix row(rationals(), 1, std::ssize(numbers));
  for (Index k = 0; k < row.cols(); ++k) rationals()->setInteger(row.at(0, k), numbers[k].get());
  return row;
}

std::vector<Integer> integersIn(const Matrix& row) {
  std::vector<Integer> numbers(row.cols());
  for (Index k = 0; k < row.cols(); ++k) fmpz_set(numbers[k].get(), &as<fmpq>(row.at(0, k))->num);
  return numbers;
}

Integer withoutPower(const fmpz* number) {
  Integer base;
  fmpz_set(base.get(), number);
  for (Integer root; fmpz_is_perfect_power(root.get(), base.get()) > 1;)
    fmpz_abs(base.get(), root.get());
  return base;
}

}  // namespace

std::vector<Integer> coprimeDivisors(const Matrix& square) {
  const double size = static_cast<double>(square.count()) * longestEntry(square);
  return integersIn(
      abandonableMatrix("finding elementary divisors", 100 * size * size, rationals(), [&] {
        IntegerMatrix diagonal(square.rows(), square.cols());
        fmpz_mat_snf(diagonal, NumeratorMatrix(square));
        Factors all(fmpz_factor_init, fmpz_factor_clear);
        Factors coprime(fmpz_factor_init, fmpz_factor_clear);
        all->sign = 1;
        Integer step;
        for (Index k = 0; k < square.rows(); ++k) {
          fmpz_divexact(step.get(), diagonal.at(k, k),
                        k > 0 ? diagonal.at(k - 1, k - 1) : Integer(1).get());
          if (!fmpz_is_one(step.get())) _fmpz_factor_append(all, step.get(), 1);
        }
        fmpz_factor_refine(coprime, all);
        std::vector<Integer> bases;
        for (Index k = 0; k < coprime->num; ++k) bases.push_back(withoutPower(coprime->p + k));
        return rowOf(bases);
      }));
}

PrimeDivisors primeDivisorsOf(const Integer& number) {
  // FLINT's complete method would write files, and may take days.
  constexpr slong kBits = 50;
  const std::vector<Integer> primes = integersIn(abandonableMatrix(
      "factoring an integer", fmpz_size(number.get()) > 1 ? kUnsafe : 0, rationals(), [&] {
        Factors found(fmpz_factor_init, fmpz_factor_clear);
        if (fmpz_size(number.get()) > 1) {
          fmpz_factor_smooth(found, number.get(), kBits, 0);
        } else {
          fmpz_factor(found, number.get());
        }
        std::vector<Integer> proved;
        for (Index k = 0; k < found->num; ++k) {
          if (Integer base = withoutPower(found->p + k); fmpz_is_prime(base.get()) == 1)
            proved.push_back(std::move(base));
        }
        return rowOf(proved);
      }));
  Integer rest = number;
  for (const Integer& prime : primes) fmpz_remove(rest.get(), rest.get(), prime.get());
  return {primes, fmpz_is_one(rest.get()) != 0};
}

}  // namespace ncrank
