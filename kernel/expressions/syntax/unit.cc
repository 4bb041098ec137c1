// The folder, compiled in one piece.
#include "kernel/expressions/syntax/expression.cc"
#include "kernel/expressions/syntax/latex.cc"
#include "kernel/expressions/syntax/notation.cc"
#include "kernel/expressions/syntax/parser.cc"
#include "kernel/expressions/syntax/shape_option.cc"
