// The folder, compiled in one piece.
#include "kernel/algebra/cyclic_algebra.cc"
#include "kernel/algebra/roots_of_unity.cc"
#include "kernel/algebra/tower.cc"
