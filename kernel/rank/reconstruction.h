// Rational numbers from their residues modulo more and more primes.
#pragma once

#include <optional>

#include "kernel/linalg/matrix.h"

namespace ncrank {

class Reconstruction {
 public:
  // Takes the matrix modulo one more prime below 2^31. Returns a guess over Q when all entries look
  // small against the product of the primes; the caller must check it.
  std::optional<Matrix> add(Matrix residues);

 private:
  std::optional<Matrix> guess();

  std::vector<Matrix> images_;
  size_t nextGuessAt_ = 1;
  Index hardestEntry_ = 0;  // tried first, so that a premature guess fails at once
};

}  // namespace ncrank
