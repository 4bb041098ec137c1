#!/usr/bin/env bash
# The ncrank command: its output, its exit statuses, and awkward file names.
# shellcheck source=tests/shell/common.bash
source "$NCRANK_SOURCE/tests/shell/common.bash"
unset SINGULARPATH

# gives STATUS OUTPUT ERROR ARGUMENT...
gives() {
  local status=0
  "$NCRANK_BUILD/ncrank" "${@:4}" >out 2>err || status=$?
  [[ $status == "$1" && $(<out) == "$2" ]] || fail "ncrank ${*:4} gave $status, $(<out), $(<err)"
  if [ -z "$3" ]; then [ ! -s err ] || fail "ncrank ${*:4} said $(<err)"; else expect_in err "$3"; fi
}

awkward='-a "b"; quit; '\''\ timeout'
printf '2,0\n0,1\n' >"./$awkward"
printf '0,1\n0,0\n' >timeout
gives 0 2 '' -- "$awkward"
gives 0 1 '' --field 2 -- "$awkward" timeout
gives 0 2 '' --field=2305843009213693951 --timeout 60 - <"./$awkward"
gives 0 $'1 x 2\n2 x 1' '' --blocks --certificate "$PWD/$awkward.json" "$NCRANK_SOURCE/examples/hollow.json"
expect_in "./$awkward.json" '"rank": 2'
gives 0 1 'blow-up' --verbose timeout
printf '1,1\n1,1\n' >ones
gives 0 2 '' --independent ones

printf '1,2\n3,x\n' >bad.csv
gives 1 '' 'ncrank: bad.csv: line 2' bad.csv
gives 1 '' 'cannot open absent' absent
gives 1 '' 'cannot write' --certificate nowhere/proof.json ones
gives 2 '' 'no file is given'
gives 2 '' 'must be 0 or a prime' --field 4 ones
gives 2 '' 'must be 0 or a prime' --field 1 ones
gives 2 '' 'must be 0 or a prime' --field '2; quit' ones
gives 2 '' 'would replace the input' --certificate ones ones
awk 'BEGIN { for (i = 0; i < 1500; i++) { for (k = 0; k < 1500; k++) printf "%d,", 99 * rand(); print "" } }' >large.csv
gives 3 '' 'timeout' --timeout 0.001 --certificate late.json large.csv
[ -z "$(find . -name 'late*')" ] || fail "a timeout left a file"
printf '%%%%MatrixMarket matrix array real general\n900000000 900000000\n' >huge.mtx
gives 4 '' 'not enough memory' huge.mtx

"$NCRANK_BUILD/ncrank" --version >out
expect_in out "ncrank $(echo 'LIB "ncrank.lib"; ncrankVersion(); quit;' | SINGULARPATH="$NCRANK_SOURCE/singular_lib:$NCRANK_BUILD/.libs" singular)"
tr -d '\134' <"$NCRANK_SOURCE/commands/ncrank.1" >page
"$NCRANK_BUILD/ncrank" --help | grep -o -- '--[a-z]*' | while read -r option; do expect_in page "$option"; done
