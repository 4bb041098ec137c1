// The folder, compiled in one piece.
#include "tests/kernel/quiver/factor_test.cc"
#include "tests/kernel/quiver/kronecker_test.cc"
#include "tests/kernel/quiver/morphism_test.cc"
#include "tests/kernel/quiver/representation_test.cc"
#include "tests/kernel/quiver/spin_test.cc"
