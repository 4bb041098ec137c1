// The folder, compiled in one piece.
#include "tests/kernel/linalg/elimination_test.cc"
#include "tests/kernel/linalg/field_test.cc"
#include "tests/kernel/linalg/flint_threads_test.cc"
#include "tests/kernel/linalg/matrix_test.cc"
#include "tests/kernel/linalg/polynomial_test.cc"
#include "tests/kernel/linalg/sparse_row_test.cc"
#include "tests/kernel/linalg/subspace_test.cc"
