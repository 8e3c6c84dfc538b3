#!/usr/bin/env bash
# Prints testdata/star_values.txt. Run it in a folder of the compiled proofs,
# as check.sh does.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cat >"$scratch/PrintStarValues.v" <<'END'
From Coq Require Import ZArith List.
From Dks Require Import StarValues.
Import ListNotations.
Open Scope Z_scope.
Set Printing Depth 100000000.
Eval vm_compute in rows tt.
END

cat <<'END'
# Computed by Coq from StarValues.v. To rewrite: proofs/coq/check.sh --update
# One star and k a line; - is no solution, or minus infinity. The fields:
#   |C'0|, then each a_i and b_i
#   k, and the p and q of epsilon = p/q
#   the edges of the trivial case, Lemma 1, the search, the greedy and the scheme
#   where k >= |C0|, one more for each j < m: f(i, j) for i <= k - |C0|
END

# Coq prints "= [[[1; -1]; ...]; ...] : type", wrapped over many lines.
coqc -w none -Q . Dks "$scratch/PrintStarValues.v" | tr -d ' \n' |
	sed -e 's/^=\[\[\[//' -e 's/\]\]\]:.*/\n/' -e 's/\]\];\[\[/\n/g' \
		-e 's/\];\[/|/g' -e 's/-1/-/g' -e 's/;/ /g'
