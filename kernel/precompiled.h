// Compiled once for all units, where the compiler is GCC. No source file may rely on it.
#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <functional>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <random>
#include <set>
#include <span>
#include <sstream>
#include <string>
#include <vector>

#include "kernel/linalg/polynomial.h"
#include "kernel/linalg/sparse_row.h"
#include "kernel/linalg/subspace.h"
#include "kernel/support/control.h"
