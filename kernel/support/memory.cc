#include "kernel/support/memory.h"

#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <limits>
#include <optional>

#include "kernel/support/errors.h"

namespace ncrank {
namespace {

constexpr double kMegabyte = 1024.0 * 1024.0;
constexpr double kReserve = 48 * kMegabyte;
// Asking the system costs as much as filling a megabyte, so small requests are added up first.
constexpr double kUncheckedAllowance = 24 * kMegabyte;
constexpr double kUnlimited = std::numeric_limits<double>::infinity();

// The number after `key` in a file, or its first number if the key is empty.
std::optional<double> figureIn(const char* path, const std::string& key = "") {
  std::ifstream file(path);
  std::string word;
  while (!key.empty() && file >> word && word != key) {
  }
  double value = 0;
  if (file >> value) return value;
  return std::nullopt;
}

double leftUnder(int resource, const char* usageKey) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return kUnlimited;
  return static_cast<double>(limit.rlim_cur) -
         1024 * figureIn("/proc/self/status", usageKey).value_or(0);
}

double leftInControlGroup() {
  const auto limit = figureIn("/sys/fs/cgroup/memory.max");
  return limit ? *limit - figureIn("/sys/fs/cgroup/memory.stat", "anon").value_or(0) : kUnlimited;
}

double leftOnMachine() {
  if (const auto kilobytes = figureIn("/proc/meminfo", "MemAvailable:")) return 1024 * *kilobytes;
  return static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
}

// What the allocator holds on to counts as used, yet serves small requests.
double freedButKept() {
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
  return std::max(0.0, static_cast<double>(mallinfo2().fordblks) - kReserve);
#else
  return 0;
#endif
}

std::string megabytes(double bytes) {
  return text(std::fixed, std::setprecision(0), std::ceil(bytes / kMegabyte), " MB");
}

}  // namespace

double availableMemory() {
  const double left = std::min({leftUnder(RLIMIT_AS, "VmSize:"), leftUnder(RLIMIT_DATA, "VmData:"),
                                leftInControlGroup(), leftOnMachine()});
  return std::max(0.0, left - kReserve);
}

void requireMemory(double bytes, const char* purpose) {
  static double unchecked = 0;
  unchecked += bytes;
  if (unchecked < kUncheckedAllowance) return;
  unchecked = 0;
  const double available = availableMemory();
  if (bytes > available && (bytes > kMegabyte || bytes > freedButKept())) {
    throw OutOfMemory("not enough memory: ", purpose, " needs about ", megabytes(bytes), ", and ",
                      megabytes(available), " are available");
  }
}

}  // namespace ncrank
