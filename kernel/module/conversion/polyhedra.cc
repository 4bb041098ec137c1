#include "kernel/module/conversion/polyhedra.h"

#include <coeffs/bigintmat.h>

#include <array>

namespace ncrank {
namespace {

// Holds what is passed to a procedure or comes back from it.
struct Argument : sleftv {
  Argument() { Init(); }
  Argument(const Argument&) = delete;
  Argument& operator=(const Argument&) = delete;
  ~Argument() {
    next = nullptr;
    CleanUp();
  }
};

idhdl procedureOfGfanlib(const std::string& name) {
  idhdl library = basePack->idroot->get("Gfanlib", 0);
  if (library != nullptr && IDTYP(library) == PACKAGE_CMD) {
    // Singular 4.4.1p5 has the suffix, and leaves the plain names to gfan.lib.
    for (const std::string& own : {name, name + "Internal"}) {
      idhdl found = IDPACKAGE(library)->idroot->get(own.c_str(), 0);
      if (found != nullptr && IDTYP(found) == PROC_CMD && IDPROC(found)->language == LANG_C)
        return found;
    }
  }
  throw Error("this needs Singular's gfanlib.so, which this Singular lacks");
}

void callGfanlib(const char* name, Argument& result, Argument& arguments) {
  idhdl procedure = procedureOfGfanlib(name);
  if (IDPROC(procedure)->data.o.function(&result, &arguments) != 0) throw Error("gfanlib failed");
}

Value intmatOf(const std::vector<Indices>& rows, Index cols) {
  // A row of zeros stands for no rows.
  auto* entries =
      new intvec(static_cast<int>(std::max<size_t>(1, rows.size())), static_cast<int>(cols), 0);
  for (int k = 0; k < std::ssize(rows) * cols; ++k)
    (*entries)[k] = static_cast<int>(rows[k / cols][k % cols]);
  return {INTMAT_CMD, entries};
}

void construct(const char* constructor, Argument& result, const WeightCone& cone) {
  std::array<Argument, 2> arguments;
  intmatOf(cone.inequalities, std::ssize(cone.equation)).moveInto(&arguments[0]);
  intmatOf({cone.equation}, std::ssize(cone.equation)).moveInto(&arguments[1]);
  arguments[0].next = &arguments[1];
  callGfanlib(constructor, result, arguments[0]);
}

Value constructed(const char* constructor, const WeightCone& cone) {
  Argument result;
  construct(constructor, result, cone);
  return {std::exchange(result.rtyp, NONE), std::exchange(result.data, nullptr)};
}

std::vector<Weight> rowsFrom(const char* procedure, Argument& cone) {
  Argument result;
  callGfanlib(procedure, result, cone);
  bigintmat& entries = *dataOf<bigintmat*>(&result);
  std::vector<Weight> rows(entries.rows());
  for (int k = 0; k < entries.length(); ++k) {
    rows[k / entries.cols()].push_back(integerFrom(entries[k], entries.basecoeffs()));
  }
  return rows;
}

}  // namespace

std::vector<Weight> generatorsByGfanlib(const WeightCone& cone) {
  Argument own;
  construct("coneViaInequalities", own, cone);
  std::vector<Weight> generators = rowsFrom("rays", own);
  for (const Weight& line : rowsFrom("generatorsOfLinealitySpace", own)) {
    generators.insert(generators.end(), {line, negated(line)});
  }
  return generators;
}

Value coneValue(const WeightCone& cone) { return constructed("coneViaInequalities", cone); }
Value polytopeValue(const WeightCone& cone) { return constructed("polytopeViaInequalities", cone); }

}  // namespace ncrank
