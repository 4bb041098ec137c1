// The folder, compiled in one piece.
#include "tests/kernel/structure/block_form_test.cc"
#include "tests/kernel/structure/composition_test.cc"
#include "tests/kernel/structure/constant_maps_test.cc"
#include "tests/kernel/structure/jordan_hoelder_test.cc"
#include "tests/kernel/structure/krylov_test.cc"
#include "tests/kernel/structure/lifted_split_test.cc"
#include "tests/kernel/structure/meataxe_test.cc"
#include "tests/kernel/structure/pattern_form_test.cc"
