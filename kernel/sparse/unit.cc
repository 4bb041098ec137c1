// The folder, compiled in one piece.
#include "kernel/sparse/block_matrix.cc"
#include "kernel/sparse/block_order.cc"
#include "kernel/sparse/matching.cc"
#include "kernel/sparse/pattern.cc"
#include "kernel/sparse/sparse_elimination.cc"
#include "kernel/sparse/sparse_factorisation.cc"
#include "kernel/sparse/sparse_subspace.cc"
