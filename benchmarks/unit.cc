// The folder, compiled in one piece.
#include "benchmarks/decomposition_benchmarks.cc"
#include "benchmarks/deterministic_benchmarks.cc"
#include "benchmarks/free_field_benchmarks.cc"
#include "benchmarks/harness.cc"
#include "benchmarks/rank_benchmarks.cc"
#include "benchmarks/skyscraper_benchmarks.cc"
#include "benchmarks/stability_benchmarks.cc"
#include "benchmarks/structure_benchmarks.cc"
