// The folder, compiled in one piece.
#include "tests/kernel/structure/composition/composition_test.cc"
#include "tests/kernel/structure/composition/infinite_verdict_test.cc"
