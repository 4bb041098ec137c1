// Names for the parts that formulas share.
#pragma once

#include <set>

#include "kernel/expressions/simplify/short_form.h"

namespace ncrank {

struct NamedFormulas {
  std::vector<std::string> results;
  // Each uses only earlier names.
  std::vector<std::pair<std::string, std::string>> definitions;
};

// The names are the prefix and a number, but none that is taken. Abbreviations are resolved.
NamedFormulas withNames(const std::vector<FormPtr>& results, const Forms& forms,
                        const std::string& prefix, const std::set<std::string>& taken);

}  // namespace ncrank
