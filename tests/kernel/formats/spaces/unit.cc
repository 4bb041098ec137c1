// The folder, compiled in one piece.
#include "tests/kernel/formats/spaces/csv_test.cc"
#include "tests/kernel/formats/spaces/file_matrix_test.cc"
#include "tests/kernel/formats/spaces/json_test.cc"
#include "tests/kernel/formats/spaces/matrix_market_test.cc"
#include "tests/kernel/formats/spaces/meataxe_text_test.cc"
#include "tests/kernel/formats/spaces/space_files_test.cc"
#include "tests/kernel/formats/spaces/space_json_test.cc"
#include "tests/kernel/formats/spaces/table_test.cc"
