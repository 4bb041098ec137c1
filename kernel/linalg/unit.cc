// The folder, compiled in one piece.
#include "kernel/linalg/elimination.cc"
#include "kernel/linalg/field.cc"
#include "kernel/linalg/flint_threads.cc"
#include "kernel/linalg/matrix.cc"
#include "kernel/linalg/polynomial.cc"
#include "kernel/linalg/sparse_row.cc"
#include "kernel/linalg/subspace.cc"
