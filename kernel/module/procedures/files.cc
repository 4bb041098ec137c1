// The procedures that read and write spaces and certificates.
#include "kernel/support/file_writer.h"
#include "kernel/formats/spaces/space_files.h"
#include "kernel/module/calls/call.h"
#include "kernel/module/conversion/file_field.h"
#include "kernel/module/types/claim.h"

namespace ncrank {
namespace {

void addPaths(std::vector<std::string>& paths, const std::vector<leftv>& values) {
  for (leftv value : values) {
    if (value->Typ() == LIST_CMD) {
      addPaths(paths, itemsOf(dataOf<lists>(value)));
    } else if (value->Typ() == STRING_CMD) {
      paths.emplace_back(dataOf<const char*>(value));
    } else {
      throw Error("file ", paths.size() + 1, " has the type ", typeNameOf(value),
                  "; expected its name as a string");
    }
  }
}

Value spaceValue(SpaceFile read, const RingContext& ring) {
  const bool fromForms = !read.variables.empty();
  return SpaceType::valueOf(
      {{ring.coefficients, fromForms ? std::move(read.variables) : ring.variableNames()},
       std::move(read.space),
       fromForms});
}

Value readSpace(Call& call) {
  std::vector<std::string> paths;
  addPaths(paths, {call.next("the file name")});
  addPaths(paths, call.stringsBefore({"entries", "decimal"}));
  const SpaceFileOptions options{
      call.choice("entries", {"auto", "independent"}) == 1,
      static_cast<DecimalMark>(call.choice("decimal", {"auto", "point", "comma"}))};
  call.start(Draws::kNothing);
  const RingContext ring = RingContext::current();
  std::vector<std::string> warnings;
  SpaceFile read = readSpaceFiles(paths, fileFieldOf(ring.coefficients), options, warnings);
  for (const std::string& warning : warnings) WarnS(("readSpace: " + warning).c_str());
  return spaceValue(std::move(read), ring);
}

Value readCertificateFile(Call& call) {
  call.start(Draws::kNothing);
  const RingContext ring = RingContext::current();
  const std::string path = dataOf<const char*>(call.next("the file name", STRING_CMD));
  std::vector<std::string> warnings;
  SpaceFile read = readSpaceFiles({path}, fileFieldOf(ring.coefficients), {}, warnings);
  if (!read.certificate) throw Error(path, " holds a space, but no certificate; use readSpace");
  Value certificate = certificateValue(
      *read.certificate, ring, read.variables.empty() ? ring.variableNames() : read.variables);
  return Value::listOf(ring.owner, spaceValue(std::move(read), ring), std::move(certificate));
}

Value writeJson(const std::string& path, const StoredSpace& stored,
                const Certificate* certificate) {
  FileWriter file(path);
  writeSpaceJson(stored.space,
                 stored.fromForms ? stored.origin.variables : std::vector<std::string>(),
                 certificate, fileFieldOf(stored.origin.coefficients),
                 [&](std::string_view bytes) { file.write(bytes); });
  file.finish();
  return {NONE, nullptr};
}

Value writeSpace(Call& call) {
  call.start(Draws::kNothing);
  const std::string path = dataOf<const char*>(call.next("the file name", STRING_CMD));
  return writeJson(path, *SpaceType::read(call.next("the space")), nullptr);
}

Value writeCertificate(Call& call) {
  call.start(Draws::kNothing);
  const std::string path = dataOf<const char*>(call.next("the file name", STRING_CMD));
  leftv space = call.next("the space");
  const Claim claim(space, call.next("the certificate"));
  if (claim.flaw)
    throw Error("nothing is written, since the certificate does not hold: ", *claim.flaw);
  return writeJson(path, *claim.stored, &claim.certificate);
}

}  // namespace

std::vector<Procedure> fileProcedures() {
  return {{"readSpace", readSpace},
          {"writeSpace", writeSpace},
          {"readCertificate", readCertificateFile},
          {"writeCertificate", writeCertificate}};
}

}  // namespace ncrank
