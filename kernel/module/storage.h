// Writing the module's types to ssi links and reading them back.
#pragma once

#include <functional>

#include "kernel/module/codec.h"
#include "kernel/module/ring_context.h"

namespace ncrank {

// The type's name, the format version and the encoded text. Both return Singular's error flag.
BOOLEAN writeToLink(si_link link, const char* typeName,
                    const std::function<void(Encoder&)>& encode);
// Singular has read the name already.
BOOLEAN readFromLink(si_link link, const char* typeName,
                     const std::function<void(Decoder&)>& decode);

void encodeOrigin(Encoder& encoder, const Origin& origin);
Origin decodeOrigin(Decoder& decoder);

}  // namespace ncrank
