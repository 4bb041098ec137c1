// The folder, compiled in one piece.
#include "tests/kernel/pencil/chains_test.cc"
#include "tests/kernel/pencil/kronecker_form_test.cc"
#include "tests/kernel/pencil/rational_form_test.cc"
