// Short integer vectors, by FLINT's LLL. Integer matrices here are matrices over Q.
#pragma once

#include <optional>

#include "kernel/arithmetic/linalg/matrix.h"

namespace ncrank {

// A reduced basis of the lattice of these independent integer rows.
Matrix reducedBasis(const Matrix& rows);

// For k rows of residues: k independent short integer rows y for which y * residues is short too,
// modulo the modulus. Nothing unless they are much shorter than chance would make them.
std::optional<Matrix> shortMultipliers(const Matrix& residues, const Integer& modulus);

// Rows with the same span as these, which are in reduced echelon form up to their order. Over an
// infinite field they have no denominators, and over Q they are reduced as far as that is cheap.
Matrix shortRows(Matrix echelonRows);

// A basis of the rows that have integer products with these rational rows, which span everything.
Matrix dualLattice(const Matrix& generators);

// For a positive definite integer Gram matrix: the change to a reduced basis.
Matrix reducingChange(const Matrix& gram);

}  // namespace ncrank
