// The folder, compiled in one piece.
#include "tests/kernel/expressions/simplify/calculator_test.cc"
#include "tests/kernel/expressions/simplify/expansion_test.cc"
#include "tests/kernel/expressions/simplify/factors_test.cc"
#include "tests/kernel/expressions/simplify/naming_test.cc"
#include "tests/kernel/expressions/simplify/shaped_calculator_test.cc"
#include "tests/kernel/expressions/simplify/shaped_results_test.cc"
#include "tests/kernel/expressions/simplify/short_form_test.cc"
#include "tests/kernel/expressions/simplify/simplification_test.cc"
