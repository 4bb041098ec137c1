// The folder, compiled in one piece.
#include "tests/kernel/formats/text/lines_test.cc"
