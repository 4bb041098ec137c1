// The folder, compiled in one piece.
#include "kernel/polynomials/factorisation.cc"
#include "kernel/polynomials/finite_field.cc"
#include "kernel/polynomials/lowest_terms.cc"
#include "kernel/polynomials/multivariate_factors.cc"
#include "kernel/polynomials/polynomial_arithmetic.cc"
#include "kernel/polynomials/square_matrices.cc"
