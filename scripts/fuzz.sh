#!/usr/bin/env bash
# Run every native fuzz target in the module, one after another.
#
# Usage: scripts/fuzz.sh [FUZZTIME]     (for each target: 2000x by default, or a time such as 1m)
#
# As with go test -fuzz, a failing input is saved under the package's testdata/fuzz. A target that skips
# is not counted: FuzzModels does so unless the Coq models are built, as scripts/fuzz-models.sh builds them.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

count=0
while read -r dir; do
  grep -qs '^func Fuzz.*testing\.F) {' "$dir"/*_test.go || continue
  go test -c -fuzz=. -o "$work/fuzz.test" "$dir"
  for target in $(cd "$dir" && "$work/fuzz.test" -test.list '^Fuzz'); do
    if ! (cd "$dir" && "$work/fuzz.test" -test.v -test.run='^$' -test.fuzz="^$target\$" -test.fuzztime="${1:-2000x}" \
      -test.fuzzminimizetime=100x -test.fuzzcachedir="$work/corpus") >"$work/log" 2>&1; then
      cat "$work/log"
      exit 1
    fi
    if grep -q "^--- SKIP: $target " "$work/log"; then
      echo "$target: skipped: $(sed -n 's/^ *[a-z_]*\.go:[0-9]*: //p' "$work/log")"
      continue
    fi
    echo "$target: $(grep -o 'execs: [0-9]*' "$work/log" | tail -n 1)"
    count=$((count + 1))
  done
done < <(go list -f '{{.Dir}}' ./...)
echo "$count targets fuzzed"
[ "$count" -gt 0 ]
