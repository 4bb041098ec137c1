// The folder, compiled in one piece.
#include "tests/kernel/sparse/block_matrix_test.cc"
#include "tests/kernel/sparse/block_order_test.cc"
#include "tests/kernel/sparse/matching_test.cc"
#include "tests/kernel/sparse/pattern_test.cc"
#include "tests/kernel/sparse/sparse_elimination_test.cc"
#include "tests/kernel/sparse/sparse_factorisation_test.cc"
#include "tests/kernel/sparse/sparse_subspace_test.cc"
