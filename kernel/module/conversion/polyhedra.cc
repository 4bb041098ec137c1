#include "kernel/module/conversion/polyhedra.h"

#include "kernel/fields/abandonable.h"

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

Matrix rowsFrom(const char* procedure, Argument& cone) {
  Argument result;
  callGfanlib(procedure, result, cone);
  bigintmat& entries = *dataOf<bigintmat*>(&result);
  Matrix rows(rationals(), entries.rows(), entries.cols());
  for (int k = 0; k < entries.length(); ++k)
    rationals()->setInteger(rows.at(0, k), integerFrom(entries[k], entries.basecoeffs()).get());
  return rows;
}

}  // namespace

std::vector<Weight> generatorsByGfanlib(const WeightCone& cone) {
  const Tuple found = abandonable("listing the rays of a cone", kUnsafe, rationals(), [&] {
    Argument own;
    construct("coneViaInequalities", own, cone);
    const Matrix lines = rowsFrom("generatorsOfLinealitySpace", own);
    return Tuple{rowsFrom("rays", own), lines, -lines};
  });
  std::vector<Weight> generators;
  for (const Matrix& rows : found) {
    for (Index k = 0; k < rows.rows(); ++k)
      generators.push_back(integralWeight(rows.rowRange(k, k + 1)));
  }
  return generators;
}

Value coneValue(const WeightCone& cone) { return constructed("coneViaInequalities", cone); }
Value polytopeValue(const WeightCone& cone) { return constructed("polytopeViaInequalities", cone); }

}  // namespace ncrank
