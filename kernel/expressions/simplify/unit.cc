// The folder, compiled in one piece.
#include "kernel/expressions/simplify/calculator.cc"
#include "kernel/expressions/simplify/expansion.cc"
#include "kernel/expressions/simplify/factors.cc"
#include "kernel/expressions/simplify/naming.cc"
#include "kernel/expressions/simplify/shaped_calculator.cc"
#include "kernel/expressions/simplify/shaped_results.cc"
#include "kernel/expressions/simplify/short_form.cc"
#include "kernel/expressions/simplify/simplification.cc"
