// The folder, compiled in one piece.
#include "kernel/coefficients/coefficients.cc"
#include "kernel/coefficients/rational_functions.cc"
#include "kernel/coefficients/singular_objects.cc"
#include "kernel/coefficients/spelling.cc"
