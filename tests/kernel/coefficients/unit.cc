// The folder, compiled in one piece.
#include "tests/kernel/coefficients/coefficients_test.cc"
#include "tests/kernel/coefficients/rational_functions_test.cc"
#include "tests/kernel/coefficients/singular_objects_test.cc"
#include "tests/kernel/coefficients/spelling_test.cc"
