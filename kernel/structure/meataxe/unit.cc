// The folder, compiled in one piece.
#include "kernel/structure/meataxe/lifted_split.cc"
#include "kernel/structure/meataxe/localisation.cc"
#include "kernel/structure/meataxe/meataxe.cc"
#include "kernel/structure/meataxe/primary_parts.cc"
