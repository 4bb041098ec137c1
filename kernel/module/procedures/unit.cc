// The folder, compiled in one piece.
#include "kernel/module/procedures/algebra.cc"
#include "kernel/module/procedures/decomposition.cc"
#include "kernel/module/procedures/entry.cc"
#include "kernel/module/procedures/free_field.cc"
#include "kernel/module/procedures/quiver.cc"
#include "kernel/module/procedures/rank.cc"
#include "kernel/module/procedures/steps.cc"
#include "kernel/module/procedures/structure.cc"
