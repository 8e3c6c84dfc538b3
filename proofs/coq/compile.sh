#!/usr/bin/env bash
# Compiles Coq files, and what they import, in the folder BUILD. Each FILE is a
# path below proofs/coq, such as models/Merge.v; with none, it compiles them all.
#
# BUILD may be kept: a second call compiles only what has changed. check.sh and
# the scripts that build programs from the proofs all call this one, and share
# the folder that DKS_COQ_BUILD names, if it is set. Extracted code lands in BUILD.
set -euo pipefail

fail() {
	echo "compile.sh: $*" >&2
	exit 2
}

[ $# -ge 1 ] || fail "usage: $0 BUILD [FILE.v...]"
for tool in coqc coqdep make; do
	command -v "$tool" >/dev/null ||
		fail "$tool is missing; on Debian, install coq libcoq-mathcomp-ssreflect libcoq-mathcomp-zify make"
done

here=$(cd "$(dirname "$0")" && pwd)
mkdir -p -- "$1"
cd -- "$1"
shift
# Files in BUILD are overwritten and removed, so it must not be somebody's own folder.
[ -e .dks-coq-build ] || [ -z "$(ls -A)" ] || fail "$PWD holds other files; name a new or empty folder"
case "$PWD/" in "$here"/*) fail "$PWD is among the sources; name a folder outside $here" ;; esac
touch .dks-coq-build

# What is left of a file that has moved or gone could still be imported, so start afresh.
mapfile -t sources < <(cd "$here" && find . -name '*.v' -printf '%P\n' | sort)
for file in $(find . -name '*.v' -printf '%P\n'); do
	[ -e "$here/$file" ] || find . -mindepth 1 ! -name .dks-coq-build -delete
done
for file in "${sources[@]}"; do
	cmp -s "$here/$file" "$file" || install -D -m 644 "$here/$file" "$file"
done

# A Variable or Hypothesis outside a section is an axiom: local-declaration.
cat >Makefile <<'END'
WARNINGS = -notation-overridden,-ambiguous-paths,-redundant-canonical-projection,+local-declaration
.DELETE_ON_ERROR:
%.vo: %.v
	@echo "coqc $<"
	@coqc -q -w $(WARNINGS) -Q . Dks $<
END
coqdep -Q . Dks "${sources[@]}" >>Makefile

[ $# -ge 1 ] || set -- "${sources[@]}"
make --silent -j2 "${@/%.v/.vo}" >&2 || {
	echo "compile.sh: the build failed; the message is above" >&2
	exit 1
}
