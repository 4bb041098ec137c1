// The folder, compiled in one piece.
#include "kernel/formats/text/lines.cc"
