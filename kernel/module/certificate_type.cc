#include "kernel/module/certificate_type.h"

#include <Singular/newstruct.h>

#include <array>

#include "kernel/module/guard.h"
#include "kernel/module/read_matrices.h"
#include "kernel/module/write_matrices.h"

namespace ncrank {
namespace {

constexpr const char* kTypeName = "nccert";

int typeId = -1;
blackbox newstructTable;  // the operations that Singular gave the type

// A newstruct is a list. The slot before a member that may depend on a ring holds that ring.
enum Member { kValue, kBlowUp, kWitness, kShrunk, kImage };
constexpr std::array kRingMembers{kWitness, kShrunk, kImage};
std::array<int, kImage + 1> places;

leftv slotOf(void* data, Member member) { return static_cast<lists>(data)->m + places[member]; }
ring ringOf(void* data, Member member) {
  return static_cast<ring>((slotOf(data, member) - 1)->data);
}

void findPlaces() {
  auto* blank = static_cast<lists>(newstructTable.blackbox_Init(&newstructTable));
  size_t found = 0;
  for (int k = 0; k <= blank->nr && found < places.size(); ++k) {
    const int type = blank->m[k].rtyp;
    if (type == INT_CMD || type == LIST_CMD || type == MODUL_CMD) places[found++] = k;
  }
  newstructTable.blackbox_destroy(&newstructTable, blank);
  ensure(found == places.size(), "a newstruct is a list of its members");
}

void setMember(void* data, Member member, Value value, ring owner) {
  leftv slot = slotOf(data, member);
  slot->CleanUp(owner == nullptr ? nullptr : ringOf(data, member));
  value.moveInto(slot);
  if (owner == nullptr) return;
  rIncRefCnt(owner);
  (slot - 1)->CleanUp();
  Value(RING_CMD, owner).moveInto(slot - 1);
}

// All or nothing.
void fill(void* data, const Certificate& certificate, const RingContext& context) {
  Value witness = matrixListValue(certificate.witness, context);
  Value shrunk = moduleValue(certificate.shrunk, context);
  Value image = moduleValue(certificate.image, context);
  setMember(data, kValue, Value::integer(certificate.value), nullptr);
  setMember(data, kBlowUp, Value::integer(certificate.blowUp), nullptr);
  setMember(data, kWitness, std::move(witness), context.owner);
  setMember(data, kShrunk, std::move(shrunk), context.owner);
  setMember(data, kImage, std::move(image), context.owner);
}

ring firstRingOf(void* data) {
  for (const Member member : kRingMembers) {
    if (ringOf(data, member) != nullptr) return ringOf(data, member);
  }
  return nullptr;
}

// A member without a ring has never been touched, and holds no polynomial.
RingContext contextOf(void* data, Member member, const CoefficientsPtr& coefficients) {
  if (ringOf(data, member) == nullptr) return {firstRingOf(data), coefficients};
  RingContext context = RingContext::of(ringOf(data, member));
  if (!isSameField(*context.coefficients, *coefficients)) {
    throw Error("the members of the certificate live over different fields");
  }
  return context;
}

Certificate readMembers(void* data, const CoefficientsPtr& coefficients) {
  Certificate certificate{intOf(slotOf(data, kValue)), intOf(slotOf(data, kBlowUp)), {}, {}, {}};
  for (Matrix& matrix : readConstantMatrices(dataOf<lists>(slotOf(data, kWitness)),
                                             contextOf(data, kWitness, coefficients),
                                             "the certificate is malformed: witness matrix")) {
    certificate.witness.push_back(transferred(std::move(matrix), coefficients->field()));
  }
  const auto vectors = [&](Member member, const std::string& name) {
    if (ringOf(data, member) == nullptr) return Matrix(coefficients->field(), 0, 0);
    const Matrix columns =
        readConstantMatrix(slotOf(data, member), contextOf(data, member, coefficients),
                           "the certificate is malformed: " + name);
    return transferred(columns.transposed(), coefficients->field());
  };
  certificate.shrunk = vectors(kShrunk, "shrunk");
  certificate.image = vectors(kImage, "image");
  return certificate;
}

std::optional<Origin> originOf(void* data) {
  if (firstRingOf(data) == nullptr) return std::nullopt;
  return RingContext::of(firstRingOf(data)).origin();
}

// The basering, if it is usable and has this field.
std::optional<RingContext> baseringOver(const Coefficients& coefficients) {
  try {
    RingContext context = RingContext::current();
    if (isSameField(*context.coefficients, coefficients)) return context;
  } catch (const Error&) {
    // An unusable basering is as good as none here.
  }
  return std::nullopt;
}

char* describe(blackbox* /*table*/, void* data) {
  std::string summary;
  guarded(kTypeName, [&] {
    const auto vectors = [&](Member member) { return idElem(dataOf<ideal>(slotOf(data, member))); };
    const long size = intOf(slotOf(data, kBlowUp));
    summary = text("certificate of non-commutative rank ", intOf(slotOf(data, kValue)),
                   "\n  lower bound: a witness in the blow-up of size ", size, ", of rank ",
                   size * intOf(slotOf(data, kValue)), "\n  upper bound: a subspace of dimension ",
                   vectors(kShrunk), " with an image of dimension ", vectors(kImage));
  });
  return omStrDup(summary.c_str());
}

// The members are constant, so they follow the user into any ring over the same field. In any other
// ring, Singular's own complaint about them may crash.
void followBasering(void* data) {
  if (firstRingOf(data) == basering()) return;
  const std::optional<Origin> origin = originOf(data);
  if (!origin) return;
  const std::optional<RingContext> context = baseringOver(*origin->coefficients);
  if (!context) {
    throw Error("this member needs a basering over ", origin->coefficients->name(),
                ", such as the one that ncrankRing returns");
  }
  fill(data, readMembers(data, context->coefficients), *context);
}

BOOLEAN binaryOperation(int operation, leftv result, leftv left, leftv right) {
  const std::string_view member = operation == '.' && isCertificate(left) ? right->Name() : "";
  const bool needsRing = member == "witness" || member == "shrunk" || member == "image";
  if (needsRing && guarded(kTypeName, [&] { followBasering(left->Data()); }) != 0) return TRUE;
  return newstructTable.blackbox_Op2(operation, result, left, right);
}

BOOLEAN serialize(blackbox* /*table*/, void* data, si_link link) {
  return writeToLink(link, kTypeName, [&](Encoder& encoder) {
    encoder.word(intOf(slotOf(data, kValue)));
    encoder.word(intOf(slotOf(data, kBlowUp)));
    const std::optional<Origin> origin = originOf(data);
    encoder.word(origin.has_value());
    if (!origin) return;
    encodeOrigin(encoder, *origin);
    const Certificate certificate = readMembers(data, origin->coefficients);
    encoder.word(certificate.witness.size());
    for (const Matrix& matrix : certificate.witness) encoder.matrix(matrix);
    encoder.matrix(certificate.shrunk);
    encoder.matrix(certificate.image);
  });
}

void decodeInto(void* data, Decoder& decoder) {
  Certificate certificate{decoder.integer(INT_MIN), decoder.integer(INT_MIN), {}, {}, {}};
  if (decoder.integer(0, 1) == 0) {
    setMember(data, kValue, Value::integer(certificate.value), nullptr);
    setMember(data, kBlowUp, Value::integer(certificate.blowUp), nullptr);
    return;
  }
  const Origin origin = decodeOrigin(decoder);
  std::optional<RingContext> context = baseringOver(*origin.coefficients);
  std::optional<PrivateRing> own;
  if (!context) context = own.emplace(origin).context;
  for (Index left = decoder.count(); left > 0; --left) {
    certificate.witness.push_back(decoder.matrix(context->field()));
  }
  certificate.shrunk = decoder.matrix(context->field());
  certificate.image = decoder.matrix(context->field());
  decoder.finish();
  fill(data, certificate, *context);
}

BOOLEAN deserialize(blackbox** table, void** data, si_link link) {
  *data = newstructTable.blackbox_Init(*table);
  return readFromLink(link, kTypeName, [&](Decoder& decoder) { decodeInto(*data, decoder); });
}

}  // namespace

void installCertificateType() {
  newstruct_setup(kTypeName, newstructFromString(
                                 "int value,int blowup,list witness,module shrunk,module image"));
  blackboxIsCmd(kTypeName, typeId);
  blackbox* table = getBlackboxStuff(typeId);
  newstructTable = *table;
  findPlaces();
  table->blackbox_String = describe;
  table->blackbox_Op2 = binaryOperation;
  table->blackbox_serialize = serialize;
  table->blackbox_deserialize = deserialize;
}

bool isCertificate(leftv value) { return value->Typ() == typeId; }

Value certificateValue(const Certificate& certificate, const RingContext& context) {
  void* data = newstructTable.blackbox_Init(&newstructTable);
  Value value(typeId, data);
  fill(data, certificate, context);
  return value;
}

std::optional<Origin> originOfCertificate(leftv value) { return originOf(value->Data()); }

Certificate readCertificate(leftv value, const CoefficientsPtr& coefficients) {
  return readMembers(value->Data(), coefficients);
}

}  // namespace ncrank
