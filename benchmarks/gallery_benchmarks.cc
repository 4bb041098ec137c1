// Both ranks and the certificate on natural families, in FLINT ranks.
#include "benchmarks/harness.h"
#include "tests/kernel/common/gallery.h"

namespace ncrank {
namespace {

// The counter of a call that does not end within so many seconds is -1.
constexpr int kPatienceSeconds = 20;

// Times `name = call`, where the call lacks its options. Returns whether it has ended.
bool timeCall(const std::string& name, const std::string& call, double unit,
              benchmark::UserCounters& counters) {
  const std::string command = text(name, " = ", call, ", \"timeout\", ", kPatienceSeconds, ");");
  try {
    counters[name] = secondsOf([&] { singular(command); }) / unit;
    return true;
  } catch (const Error& error) {
    if (std::string_view(error.what()).find("timeout after") == std::string_view::npos) throw;
    counters[name] = -1;
    return false;
  }
}

void addExhibit(const std::string& name, const std::string& fieldName,
                const std::function<Exhibit(Random&)>& make) {
  addBenchmark(name + "/" + fieldName, [=](benchmark::UserCounters& counters) {
    Random random(1);
    const FieldPtr field = freshRing(fieldName);
    const Exhibit exhibit = make(random);
    const auto expect = [&](const std::string& value, const KnownRank& known) {
      if (known.holdsOver(field)) require(text(value, " == ", known.value));
    };
    defineEntries(exhibit.space);
    singular(text("matrixspace V = sparseSpace(", exhibit.space.rows, ",", exhibit.space.cols,
                  ", E); int free, commuting, verify; nccert proof;"));
    const double unit = flintRankSeconds(1000);
    if (timeCall("free", "ncrank(V", unit, counters)) expect("free", exhibit.rank);
    if (timeCall("commuting", "commutativeRank(V", unit, counters))
      expect("commuting", exhibit.commutativeRank);
    if (timeCall("proof", "ncrankCertificate(V", unit, counters)) {
      expect("proof.value", exhibit.rank);
      if (timeCall("verify", "ncrankVerify(V, proof", unit, counters)) require("verify");
      singular("free = proof.blowup;");
      counters["blowup"] = static_cast<double>(intNamed("free"));
    }
    singular("kill V, E, free, commuting, verify, proof;");
    return unit;
  });
}

}  // namespace

void addGalleryBenchmarks() {
  for (const char* field : {"32003", "Q", "2"}) {
    for (const GalleryEntry& entry : gallery()) {
      for (Index rows = 100; rows <= entry.mostRows; rows *= 10) {
        addExhibit(text("gallery/", entry.name, "/", rows), field,
                   [=](Random& random) { return entry.withRows(rows, random); });
      }
    }
    addExhibit("large/tutte/100000", field,
               [](Random& random) { return oddTutteMatrix(100'000, random); });
    addExhibit("large/forest/30000", field,
               [](Random& random) { return rainbowForest(30'000, 90'000, random); });
    addExhibit("large/rigidity/7301", field, [](Random&) { return latticeRigidity(50); });
    addExhibit("large/gl/2500", field, [](Random&) { return generalLinearBrackets(50); });
  }
}

}  // namespace ncrank
