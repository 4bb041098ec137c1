// The folder, compiled in one piece.
#include "tests/kernel/structure/meataxe/lifted_split_test.cc"
#include "tests/kernel/structure/meataxe/localisation_test.cc"
#include "tests/kernel/structure/meataxe/meataxe_test.cc"
#include "tests/kernel/structure/meataxe/primary_parts_test.cc"
