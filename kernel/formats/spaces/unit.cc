// The folder, compiled in one piece.
#include "kernel/formats/spaces/csv.cc"
#include "kernel/formats/spaces/file_matrix.cc"
#include "kernel/formats/spaces/json.cc"
#include "kernel/formats/spaces/matrix_market.cc"
#include "kernel/formats/spaces/meataxe_text.cc"
#include "kernel/formats/spaces/space_files.cc"
#include "kernel/formats/spaces/space_json.cc"
#include "kernel/formats/spaces/table.cc"
