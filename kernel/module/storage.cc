#include "kernel/module/storage.h"

#include "kernel/module/guard.h"

namespace ncrank {
namespace {

// Raise it with any change of the format, and keep reading the older ones.
constexpr long kFormatVersion = 1;

void send(si_link link, Value value) {
  sleftv holder;
  holder.Init();
  value.moveInto(&holder);
  const bool failed = link->m->Write(link, &holder) != 0;
  holder.CleanUp();
  if (failed) throw Error("the link refuses the data");
}

using Received = std::unique_ptr<sleftv, void (*)(leftv)>;

Received receive(si_link link, int type) {
  Received value(link->m->Read(link), [](leftv own) {
    own->CleanUp();
    omFreeBin(own, sleftv_bin);
  });
  if (!value || value->Typ() != type) throw Error("the stored data is damaged or cut off");
  return value;
}

}  // namespace

BOOLEAN writeToLink(si_link link, const char* typeName,
                    const std::function<void(Encoder&)>& encode) {
  // Singular has begun the record, so a failure must still complete it for the link to stay usable.
  std::string encoded;
  const BOOLEAN failed = guarded(std::string("writing ") + typeName, [&] {
    Encoder encoder;
    encode(encoder);
    encoded = encoder.finish();
  });
  return guarded(std::string("writing ") + typeName,
                 [&] {
                   send(link, Value::string(typeName));
                   send(link, Value::integer(kFormatVersion));
                   send(link, Value::string(encoded));
                 }) |
         failed;
}

BOOLEAN readFromLink(si_link link, const char* typeName,
                     const std::function<void(Decoder&)>& decode) {
  return guarded(std::string("reading ") + typeName, [&] {
    const long version = intOf(receive(link, INT_CMD).get());
    const Received encoded = receive(link, STRING_CMD);
    if (version != kFormatVersion) {
      throw Error("it has format version ", version, ", and this ncrank reads version ",
                  kFormatVersion, "; install a newer ncrank");
    }
    Decoder decoder(dataOf<const char*>(encoded.get()));
    decode(decoder);
  });
}

void encodeOrigin(Encoder& encoder, const Origin& origin) {
  encoder.coefficients(*origin.coefficients);
  encoder.names(origin.variables);
}

Origin decodeOrigin(Decoder& decoder) { return {decoder.coefficients(), decoder.names()}; }

}  // namespace ncrank
