// Reading a Matrix Market file with a million entries.
#include <filesystem>
#include <fstream>

#include "benchmarks/harness.h"

namespace ncrank {

void addFileBenchmarks() {
  for (const std::string kind : {"real", "pattern"}) {
    addBenchmark("files/million/" + kind, [=](benchmark::UserCounters& counters) {
      constexpr int kSide = 200'000;
      constexpr int kEntries = 1'000'000;
      Random random(1);
      std::ofstream file(scratchFile(".mtx"));
      file << "%%MatrixMarket matrix coordinate " << kind << " general\n"
           << text(kSide, " ", kSide, " ", kEntries, "\n");
      for (int k = 0; k < kEntries; ++k) {
        for (int axis = 0; axis < 2; ++axis) file << 1 + random() % kSide << ' ';
        if (kind == "real") file << random() % 1'000'000'000'000'000 << "e-15";
        file << '\n';
      }
      file.close();
      freshRing("Q");
      const std::string reading = "def V = readSpace(\"" + scratchFile(".mtx") + "\"); kill V;";
      counters["megabytes"] = peakMegabytes(reading);
      const double seconds = inFlintRanks(reading, counters);
      std::filesystem::remove(scratchFile(".mtx"));
      return seconds;
    });
  }
}

}  // namespace ncrank
