// The folder, compiled in one piece.
#include "tests/kernel/polynomials/factorisation_test.cc"
#include "tests/kernel/polynomials/finite_field_test.cc"
#include "tests/kernel/polynomials/lowest_terms_test.cc"
#include "tests/kernel/polynomials/multivariate_factors_test.cc"
#include "tests/kernel/polynomials/polynomial_arithmetic_test.cc"
#include "tests/kernel/polynomials/square_matrices_test.cc"
