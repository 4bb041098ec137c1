// The paper's algorithm on every family, scrambled, with each reduction.
#include "benchmarks/harness.h"

namespace ncrank {
namespace {

void addSize(const std::string& fieldName, Index n) {
  for (const std::string reduction : {"greedy", "concavity"}) {
    addBenchmark(text("deterministic/", fieldName, "/", n, "/", reduction),
                 [=](benchmark::UserCounters& counters) {
                   Random random(1);
                   double slowest = 0;
                   for (const Family& family : familiesUpTo(freshRing(fieldName), n, random)) {
                     singular("if (defined(B)) { kill B; }");
                     defineGenerators(scrambled(family, random).generators);
                     const double seconds = secondsOf([&] {
                       require(text(R"(ncrank(B, "method", "deterministic", "reduction", ")",
                                    reduction, "\") == ", family.rank));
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
  for (const Index n : {10, 20, 30, 40}) addSize("32003", n);
}

}  // namespace ncrank
