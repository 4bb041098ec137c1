#!/usr/bin/env bash
# ncrank-verify accepts what the module proves, and refuses it with any one part spoiled.
# shellcheck source=tests/shell/common.bash
source "$NCRANK_SOURCE/tests/shell/common.bash"
command -v python3 >/dev/null || { echo "skipped: this needs python3" && exit 77; }
verifier=$NCRANK_SOURCE/commands/ncrank-verify

singular >write.log <<'END'
LIB "ncrank.lib"; LIB "matrix.lib";
// The skew block needs a blow-up, and the other has a shrunk subspace.
proc save(string name, number g)
{
  matrix S[3][3] = 0,x,y, -x,0,z, -y,-z,0; matrix H[3][3] = g*x,y,g*y, y,0,0, z+g,0,0; H[1,3] = H[1,3] + z;
  matrix T = dsum(H, S);
  writeCertificate(name + ".json", T, ncrankCertificate(T));
}
ring A = 0,(x,y,z),dp; save("q", (number(10)^400)/7);
intmat E[600][4]; int k;
for (k = 1; k <= 600; k++) { E[k,1..4] = k, random(1, 400), random(1, 400), 1; }
matrixspace V = sparseSpace(400, 400, E); writeCertificate("sparse.proof", V, ncrankCertificate(V));
ring B = 2,(x,y,z),dp; save("two", 1);
ring C = (integer, bigint(2)^127-1),(x,y,z),dp; save("large", -3);
ring D = (9,a),(x,y,z),dp; save("nine", a);
ring G = (0,a),(x,y,z),dp; minpoly = 3a3-a-1/2; save("cubic", a2);
ring P = (0,t),(x,y,z),dp; matrix T = t*x; writeCertificate("function.proof", T, ncrankCertificate(T));
quit;
END
[ ! -s write.log ] || fail "$(cat write.log)"

for name in q two large nine cubic; do
  python3 -I "$NCRANK_SOURCE/tests/spoil.py" "$verifier" "$name.json" >spoil.log 2>&1 || fail "$name: $(tail -n 4 spoil.log)"
  expect_in spoil.log "has the rank 5"
done
python3 -I "$verifier" sparse.proof
[ "$(wc -c <sparse.proof)" -lt 80000 ] || fail "the sparse certificate is large"
if python3 -I "$verifier" function.proof 2>refusal.log; then fail "a function field passed"; fi
expect_in refusal.log "simple extensions"
