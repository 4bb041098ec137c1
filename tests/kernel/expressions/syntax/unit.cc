// The folder, compiled in one piece.
#include "tests/kernel/expressions/syntax/expression_test.cc"
#include "tests/kernel/expressions/syntax/latex_test.cc"
#include "tests/kernel/expressions/syntax/notation_test.cc"
#include "tests/kernel/expressions/syntax/parser_test.cc"
#include "tests/kernel/expressions/syntax/shape_option_test.cc"
