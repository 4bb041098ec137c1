// The folder, compiled in one piece.
#include "kernel/pencil/chains.cc"
#include "kernel/pencil/kronecker_form.cc"
#include "kernel/pencil/rational_form.cc"
