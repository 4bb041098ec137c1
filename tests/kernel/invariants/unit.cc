// The folder, compiled in one piece.
#include "tests/kernel/invariants/common_factors_test.cc"
#include "tests/kernel/invariants/dieudonne_test.cc"
#include "tests/kernel/invariants/orbit_closure_test.cc"
#include "tests/kernel/invariants/parametric_space_test.cc"
#include "tests/kernel/invariants/rank_drops_test.cc"
