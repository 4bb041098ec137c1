// The folder, compiled in one piece.
#include "kernel/structure/composition/composition.cc"
#include "kernel/structure/composition/infinite_verdict.cc"
#include "kernel/structure/composition/lifted_split.cc"
#include "kernel/structure/composition/localisation.cc"
