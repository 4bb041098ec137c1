#!/usr/bin/env bash
# Dependencies between the kernel's folders point one way, as docs/architecture.md says.
# shellcheck source=tests/shell/common.bash
source "$NCRANK_SOURCE/tests/shell/common.bash"
cd "$NCRANK_SOURCE/kernel"

# forbid PATTERN FOLDER...
forbid() {
  local pattern=$1
  shift
  if grep -rnE --include='*.h' --include='*.cc' "$pattern" "$@"; then
    fail "these lines cross a layer"
  fi
}

forbid '"kernel/(linalg|space|rank|algebra|freefield|quiver|module)/' support
forbid '"kernel/(space|rank|algebra|freefield|quiver|module)/' linalg
forbid '"kernel/(rank|algebra|freefield|quiver|module)/' space
forbid '"kernel/(algebra|freefield|quiver|module)/' rank
forbid '"kernel/(freefield|quiver|module)/|"kernel/rank/[^c]' algebra
forbid '"kernel/(algebra|quiver|module)/' freefield
forbid '"kernel/(algebra|freefield|module)/' quiver
forbid '<(coeffs|polys|kernel|misc)/' support linalg space rank freefield quiver
forbid '<Singular/|leftv|currRing' support linalg space rank algebra freefield quiver
forbid '<flint/' --exclude=flint.h .
forbid '"kernel/space/(wong|blow_up|spinning|escaping_chain)' space/checker.cc space/checker.h
