// The folder, compiled in one piece.
#include "kernel/persistence/frame.cc"
#include "kernel/persistence/graded_rows.cc"
#include "kernel/persistence/point_factors.cc"
#include "kernel/persistence/presentation.cc"
#include "kernel/persistence/quadrant.cc"
#include "kernel/persistence/skyscraper_grid.cc"
