// Shortening a formula by local changes.
#pragma once

#include "kernel/expressions/simplify/equal_forms.h"

namespace ncrank {

// An equal formula that is no longer, and has no new inverse. Runs of neighbouring factors are
// replaced by shorter formulas that are known, and brackets are opened one at a time wherever that
// leads to something shorter. It ends because each change shortens the text.
FormPtr tidied(const FormPtr& form, const Forms& forms, EqualForms& known);

}  // namespace ncrank
