#include "kernel/rank/reconstruction.h"

#include "kernel/linalg/rational_field.h"
#include "kernel/linalg/word_loops.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {

std::optional<Matrix> Reconstruction::add(Matrix residues) {
  images_.push_back(std::move(residues));
  if (images_.size() < nextGuessAt_) return std::nullopt;
  nextGuessAt_ = images_.size() + 1 + images_.size() / 16;
  return guess();
}

// The entries of an echelon form share one denominator. So each entry is multiplied by the
// denominator so far, and only the few that are then no small integer need Euclid's algorithm.
std::optional<Matrix> Reconstruction::guess() {
  constexpr flint_bitcnt_t kSpareBits = 10;
  std::vector<ulong> primes;
  Integer modulus(1);
  for (const Matrix& image : images_) {
    primes.push_back(image.field()->size());
    fmpz_mul_ui(modulus.get(), modulus.get(), primes.back());
  }
  const auto looksSmall = [&](flint_bitcnt_t bits) {
    return bits + kSpareBits <= fmpz_bits(modulus.get());
  };
  Owned<fmpz_comb_struct> tree(fmpz_comb_init, fmpz_comb_clear, primes.data(), std::ssize(primes));
  Owned<fmpz_comb_temp_struct> scratch(fmpz_comb_temp_init, fmpz_comb_temp_clear, tree.get());
  Owned<fmpq> fraction(fmpq_init, fmpq_clear);

  Matrix result(rationals(), images_.front().rows(), images_.front().cols());
  Integer denominator(1);
  Integer numerator;
  std::vector<ulong> scale(primes.size(), 1);
  std::vector<ulong> residues(primes.size());
  for (Index done = 0; done < result.count(); ++done) {
    const Index k = (hardestEntry_ + done) % result.count();
    ulong any = 0;
    for (size_t i = 0; i < primes.size(); ++i) {
      residues[i] = as<Word>(images_[i].data())[k] * scale[i] % primes[i];
      any |= residues[i];
    }
    if (any == 0) continue;
    checkpoint();
    requireMemory(64 + 8.0 * static_cast<double>(primes.size()), "the shrunk subspace over Q");
    fmpz_multi_CRT_ui(numerator.get(), residues.data(), tree, scratch, 1);
    if (!looksSmall(fmpz_bits(numerator.get()))) {
      fmpz_mod(numerator.get(), numerator.get(), modulus.get());
      if (fmpq_reconstruct_fmpz(fraction, numerator.get(), modulus.get()) == 0 ||
          !looksSmall(fmpz_bits(&fraction->num) + fmpz_bits(&fraction->den))) {
        hardestEntry_ = k;
        return std::nullopt;
      }
      fmpz_set(numerator.get(), &fraction->num);
      fmpz_mul(denominator.get(), denominator.get(), &fraction->den);
      for (size_t i = 0; i < primes.size(); ++i) {
        scale[i] = fmpz_fdiv_ui(denominator.get(), primes[i]);
      }
    }
    fmpq_set_fmpz_frac(as<fmpq>(result.at(0, k)), numerator.get(), denominator.get());
  }
  return result;
}

}  // namespace ncrank
