// The paper's algorithm on every family, scrambled, with each reduction.
#include <cmath>

#include "benchmarks/harness.h"

namespace ncrank {
namespace {

// All skew matrices of a large size would not fit in memory.
std::vector<Family> scrambledFamilies(const FieldPtr& field, Index n, Random& random) {
  const auto side = static_cast<Index>(std::sqrt(n));
  std::vector<Family> families =
      n < 100 ? familiesUpTo(field, n, random)
              : std::vector<Family>{wedge(field, n < 126 ? 3 : 4), cayley(field, side),
                                    chain(field, (n - 1) / 2),
                                    hollow(field, n, n / 2, n / 2 - 1, 3, random),
                                    blockSum(std::vector<Family>(n / 3, skewSymmetric(field, 3)))};
  for (Family& family : families) family = scrambled(std::move(family), random);
  return families;
}

void addSize(const std::string& fieldName, Index n) {
  for (const std::string reduction : {"greedy", "concavity"}) {
    addBenchmark(text("paper/", fieldName, "/", n, "/", reduction),
                 [=](benchmark::UserCounters& counters) {
                   Random random(1);
                   double slowest = 0;
                   for (const Family& family : scrambledFamilies(freshRing(fieldName), n, random)) {
                     singular("if (defined(B)) { kill B; }");
                     defineGenerators(family.generators);
                     const double seconds = secondsOf([&] {
                       require(text(R"(ncrank(B, "method", "paper", "reduction", ")", reduction,
                                    "\") == ", family.rank));
                     });
                     counters[family.name.substr(0, family.name.find(' '))] = seconds;
                     slowest = std::max(slowest, seconds);
                   }
                   return slowest;
                 });
  }
}

}  // namespace

void addDeterministicBenchmarks() {
  for (const char* fieldName : {"Q", "2", "3"}) addSize(fieldName, 10);
  for (const Index n : {10, 40, 100, 300}) addSize("32003", n);
}

}  // namespace ncrank
