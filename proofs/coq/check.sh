#!/usr/bin/env bash
# Compiles the Coq proofs and prints what each theorem assumes. Fails on any
# assumption, on a statement without its theorem, and on stale values in
# testdata. With --update it rewrites those values instead.
# It compiles in a temporary folder, or in the one that DKS_COQ_BUILD names.
set -euo pipefail
shopt -s nullglob globstar

fail() {
	echo "check.sh: $*" >&2
	exit 1
}

case "$*" in
"") update=false ;;
--update) update=true ;;
*)
	echo "usage: $0 [--update]" >&2
	exit 2
	;;
esac

here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
build=$(realpath -m "${DKS_COQ_BUILD:-$work/coq}")
cd "$here"

# Print Assumptions, below, sees only what the theorems use. This covers the
# rest, the examples among them.
if grep -nwE 'Admitted|Admit|admit|Axioms?|Parameters?|Conjectures?' ./**/*.v >&2; then
	fail "the lines above assume something; prove it instead"
fi

theorems=$(sed -nE "s/^Theorem +([A-Za-z0-9_']+).*/\1/p" ./**/*Theorems.v /dev/null)
statements=$(sed -nE "s/^ *Definition +([A-Za-z0-9_']+)_statement\b.*/\1/p" ./**/*.v)
[ -n "$theorems" ] || fail "found no theorem in *Theorems.v"
for name in $statements; do
	grep -qxF "$name" <<<"$theorems" ||
		fail "${name}_statement has no theorem; add 'Theorem $name : ${name}_statement.' to a *Theorems.v"
done

# Each theorem must have the type that the statements file gives it.
{
	for file in **/*Statements.v **/*Theorems.v; do
		module=${file%.v}
		echo "Require Import Dks.${module//\//.}."
	done
	for name in $theorems; do
		echo "Definition checked_$name : ${name}_statement := $name."
		echo "Redirect \"$work/$name\" Print Assumptions $name."
	done
} >"$work/Assumptions.v"

./compile.sh "$build"
cd "$build"
coqc -q -w none -Q . Dks "$work/Assumptions.v" || fail "a theorem does not have the type of its statement"

closed=true
for name in $theorems; do
	assumptions=$(<"$work/$name.out")
	printf '%-30s %s\n' "$name" "$assumptions"
	[ "$assumptions" = "Closed under the global context" ] || closed=false
done
$closed || fail "a theorem rests on the assumptions listed above"

for script in "$here"/models/*_values.sh; do
	values=$(basename "$script" .sh).txt
	bash "$script" >"$work/$values"
	if $update; then
		cp "$work/$values" "$here/testdata/$values"
		echo "wrote testdata/$values"
	elif cmp -s "$work/$values" "$here/testdata/$values"; then
		echo "testdata/$values is up to date"
	else
		fail "testdata/$values is not what Coq computes; run $0 --update, then go test ./proofs/coq"
	fi
done
echo "ok: $(wc -w <<<"$theorems") theorems, no assumptions"
