#!/usr/bin/env bash
# Extract the proved Coq models to OCaml, and build the program that runs them.
#
# Usage: scripts/build-models.sh OUT
#
# Coq compiles in a temporary folder, or in the one that DKS_COQ_BUILD names. See docs/proofs.md.
set -euo pipefail
if [ $# -ne 1 ] || [[ $1 == -* ]] || [ -d "$1" ]; then
  echo "usage: $0 OUT     (the file to write the program to)" >&2
  exit 2
fi
command -v ocamlopt >/dev/null || {
  echo "build-models.sh: ocamlopt is missing; on Debian, install ocaml" >&2
  exit 2
}
coq=$(cd "$(dirname "$0")/../proofs/coq" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
build=${DKS_COQ_BUILD:-$work/coq}

"$coq/compile.sh" "$build" models/program/ModelExtraction.v
cp "$build/models.ml" "$coq"/models/program/*.ml "$work"
(cd "$work" && ocamlopt -O3 -inline 200 -w -a native.ml models.ml main.ml -o models)
install -D -- "$work/models" "$1"
