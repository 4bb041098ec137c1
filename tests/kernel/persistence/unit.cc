// The folder, compiled in one piece.
#include "tests/kernel/persistence/frame_test.cc"
#include "tests/kernel/persistence/graded_rows_test.cc"
#include "tests/kernel/persistence/point_factors_test.cc"
#include "tests/kernel/persistence/presentation_test.cc"
#include "tests/kernel/persistence/quadrant_test.cc"
#include "tests/kernel/persistence/skyscraper_grid_test.cc"
