// The folder, compiled in one piece.
#include "tests/kernel/algebra/cyclic_algebra_test.cc"
#include "tests/kernel/algebra/roots_of_unity_test.cc"
#include "tests/kernel/algebra/tower_test.cc"
