// The folder, compiled in one piece.
#include "kernel/module/calls/call.cc"
#include "kernel/module/calls/guard.cc"
