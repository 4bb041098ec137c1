#include "kernel/module/conversion/library_names.h"

#include <array>
#include <set>

#include "kernel/module/conversion/value.h"

namespace ncrank {
namespace {

constexpr std::array kGfanTypes{"cone", "fan", "polytope"};

// Global names, or also those of running procedures. A ring's count even if it is not the basering.
enum class Levels { kGlobal, kAll };
void collectNames(idhdl first, Levels levels, std::set<std::string>& names) {
  for (idhdl handle = first; handle != nullptr; handle = IDNEXT(handle)) {
    if (IDLEV(handle) > 0 && levels == Levels::kGlobal) continue;
    names.insert(IDID(handle));
    if (IDTYP(handle) != RING_CMD || IDRING(handle) == nullptr) continue;
    ring owner = IDRING(handle);
    names.insert(owner->names, owner->names + rVar(owner));
    names.insert(rParameter(owner), rParameter(owner) + rPar(owner));
    collectNames(owner->idroot, levels, names);
  }
}

std::set<std::string> usersNames(Levels levels) {
  std::set<std::string> names;
  collectNames(basePack->idroot, levels, names);
  return names;
}

void exportProceduresOf(const char* library) {
  idhdl source = basePack->idroot->get(library, 0);
  if (source == nullptr || IDTYP(source) != PACKAGE_CMD) return;
  const std::set<std::string> taken = usersNames(Levels::kGlobal);
  for (idhdl handle = IDPACKAGE(source)->idroot; handle != nullptr; handle = IDNEXT(handle)) {
    if (IDTYP(handle) != PROC_CMD || IDPROC(handle)->is_static != 0 || taken.contains(IDID(handle)))
      continue;
    basePack->idroot = basePack->idroot->set(omStrDup(IDID(handle)), 0, PROC_CMD, FALSE);
    IDPROC(basePack->idroot) = piCopy(IDPROC(handle));
  }
}

}  // namespace

void requireFreeTypeNames() {
  for (const char* name : kGfanTypes) {
    if (int type = 0; blackboxIsCmd(name, type) != 0)
      throw Error("gfanlib needs the name ", name,
                  " for a type, but it is taken; rename your newstruct");
  }
}

void exportFreeNames() {
  const std::set<std::string> taken = usersNames(Levels::kAll);
  for (const char* name : kGfanTypes) {
    // A type's name is a keyword, and Singular has no other way to change it.
    if (int type = 0; taken.contains(name) && blackboxIsCmd(name, type) != 0)
      const_cast<char*>(getBlackboxName(type))[0] += 'A' - 'a';
  }
  exportProceduresOf("Gfan");
  exportProceduresOf("Gfanlib");
}

}  // namespace ncrank
