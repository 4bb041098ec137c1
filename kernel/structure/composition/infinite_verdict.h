// Splitting a representation over an infinite field, or proving it simple, through its images.
#pragma once

#include "kernel/structure/meataxe/localisation.h"
#include "kernel/structure/meataxe/meataxe.h"

namespace ncrank {

// For a field that can be specialised.
Verdict infiniteVerdict(const Localisation& localised, Context& context);

}  // namespace ncrank
