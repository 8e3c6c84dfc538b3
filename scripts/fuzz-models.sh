#!/usr/bin/env bash
# Build the proved Coq models as a program, and fuzz the Go code against it. A skip is a failure.
#
# Usage: scripts/fuzz-models.sh [FUZZTIME]     (500x by default, or a time such as 10m)
#
# If DKS_MODELS names a program that scripts/build-models.sh wrote, that one is used. See docs/proofs.md.
set -euo pipefail
if [ $# -gt 1 ] || [[ ${1:-} == -* ]]; then
  echo "usage: $0 [FUZZTIME]" >&2
  exit 2
fi
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if [ -z "${DKS_MODELS:-}" ]; then
  DKS_MODELS=$work/models
  "$root/scripts/build-models.sh" "$DKS_MODELS"
fi
DKS_MODELS=$(realpath -e -- "$DKS_MODELS")
export DKS_MODELS
cd "$root/proofs/coq"

# passes NAME fails unless the log says that the test of that name passed.
passes() {
  grep -q "^--- PASS: $1 " "$work/log" || {
    echo "fuzz-models.sh: $1 did not run" >&2
    exit 1
  }
}

go test -count=1 -v -run '^TestModels' . | tee "$work/log"
for name in TestModelsProgramMatchesCoq TestModelsProgramRefuses TestModelsOnRandomInstances; do
  passes "$name"
done

go test -c -fuzz=. -o "$work/fuzz.test" .
"$work/fuzz.test" -test.v -test.run='^$' -test.fuzz='^FuzzModels$' -test.fuzztime="${1:-500x}" \
  -test.fuzzminimizetime=10x -test.fuzzcachedir="$work/corpus" 2>&1 | tee "$work/log"
passes FuzzModels
grep -q 'execs: [1-9]' "$work/log" || {
  echo "fuzz-models.sh: FUZZTIME ran out before the starting inputs did, so nothing was fuzzed" >&2
  exit 1
}
