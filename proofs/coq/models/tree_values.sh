#!/usr/bin/env bash
# Prints testdata/tree_values.txt. Run it in a folder of the compiled proofs,
# as check.sh does.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cat >"$scratch/PrintTreeValues.v" <<'END'
From Coq Require Import ZArith List Uint63.
From Dks Require Import TreeValues.
Import ListNotations.
Open Scope uint63_scope.
Set Printing Depth 100000000.
(* Machine integers print fastest. Each value is shifted to make room for None. *)
Definition code (x : option nat) : int :=
  match x with Some n => of_Z (Z.of_nat (S n)) | None => 0 end.
Eval vm_compute in map (fun x => map (map code) (report x)) instances.
END

cat <<'END'
# Computed by Coq from TreeValues.v. To rewrite: proofs/coq/check.sh --update
# One forest a line, in five fields; - is minus infinity.
#   k
#   for each clique, children before parents: |F_i|, |D_i|, its number of children
#   the merge's value for 0 to k vertices
#   the same for the connected variant
#   for a tree, f_i(j, a) in the order of i, then j <= k, then a <= |F_i|
END

# Coq prints "= [[[2; 0]; ...]; ...] : type", wrapped over many lines.
coqc -q -w none -Q . Dks "$scratch/PrintTreeValues.v" | tr -d ' \n' |
	sed -e 's/^=\[\[\[//' -e 's/\]\]\]:.*/\n/' -e 's/\]\];\[\[/\n/g' -e 's/\];\[/ | /g' -e 's/;/ /g' |
	awk '!seen[$0]++ {
		for (i = 1; i <= NF; i++) if ($i != "|") $i = $i == 0 ? "-" : $i - 1
		print
	}'
