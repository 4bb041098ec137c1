// What a problem answers over one finite field, and how lucky that field was.
#pragma once

#include <compare>

#include "kernel/arithmetic/linalg/subspace.h"

namespace ncrank {

struct EchelonShape {
  bool operator==(const EchelonShape&) const = default;

  Index ambient;
  Indices pivots;        // increasing
  Indices support = {};  // of a sparse form: the columns of its entries, row by row
};

// Almost all maps give the true shape, and every other map a less lucky one. Compared in this
// order, the luckier has: the larger rank; larger subspaces; pivots further to the left; a larger
// support; and, once the values have been interpolated, a later leading monomial and more
// monomials.
struct SampleShape {
  bool operator==(const SampleShape&) const = default;
  std::strong_ordering operator<=>(const SampleShape& other) const;

  Index rank = -1;
  std::vector<EchelonShape> subspaces;
  Index leadingMonomial = 0;  // of the denominator
  Index monomials = 0;
  Index spanningRows = 0;  // if the values are so many rows, and any basis of their span will do
};

// If the shape is the true one, `values` is the image of the true values.
struct Sample {
  SampleShape shape;
  Matrix values;  // a row
};

// The entries of the echelon forms of at least one subspace, and the way back.
Sample sampleOf(Index rank, const std::vector<Subspace>& subspaces);
std::vector<Subspace> subspacesOf(const Sample& sample);

}  // namespace ncrank
