// The folder, compiled in one piece.
#include "kernel/structure/block_form.cc"
#include "kernel/structure/composition.cc"
#include "kernel/structure/constant_maps.cc"
#include "kernel/structure/jordan_hoelder.cc"
#include "kernel/structure/krylov.cc"
#include "kernel/structure/lifted_split.cc"
#include "kernel/structure/meataxe.cc"
#include "kernel/structure/pattern_form.cc"
