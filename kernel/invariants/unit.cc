// The folder, compiled in one piece.
#include "kernel/invariants/common_factors.cc"
#include "kernel/invariants/dieudonne.cc"
#include "kernel/invariants/orbit_closure.cc"
#include "kernel/invariants/parametric_space.cc"
#include "kernel/invariants/rank_drops.cc"
