// The folder, compiled in one piece.
#include "kernel/quiver/factor.cc"
#include "kernel/quiver/kronecker.cc"
#include "kernel/quiver/morphism.cc"
#include "kernel/quiver/representation.cc"
#include "kernel/quiver/spin.cc"
