#!/usr/bin/env bash
# Fuzz each claim by itself from an empty corpus, and record what happened in
# proofs/testdata/fuzzed.tsv, from which the docs take their column "Fuzzed".
#
# Usage: scripts/fuzz-claims.sh [ID...]     (default: every claim)
#
# A true claim's own target gets INPUTS inputs (default 1000). A false claim goes
# to scripts/refute.sh. Afterwards run: go test ./proofs -run Docs -update
set -euo pipefail
cd "$(dirname "$0")/.."
record=proofs/testdata/fuzzed.tsv
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

ids=("$@")
[ $# -gt 0 ] || read -r -d '' -a ids < <(cut -d' ' -f1 proofs/testdata/ids.txt) || true
export FUZZ_BINARY=$work/fuzz.test
go test -c -fuzz=. -o "$FUZZ_BINARY" ./fuzz

for id in "${ids[@]}"; do
  target=$(sed -n "s/^func \(Fuzz[A-Za-z0-9]*\)(.*{ fuzzClaim(f, \"$id\") }$/\1/p" fuzz/*_test.go)
  if ! grep -q "^$id " proofs/testdata/ids.txt; then
    echo "there is no claim $id" >&2
    exit 2
  elif [ -n "$target" ]; then
    (cd "$work" && "$FUZZ_BINARY" -test.run='^$' -test.fuzz="^$target\$" -test.fuzzcachedir=corpus \
      -test.fuzztime="${INPUTS:-1000}x" -test.fuzzminimizetime=0s >log 2>&1) || { cat "$work/log"; exit 1; }
    result=$'held\t'$(sed -n 's/.*execs: \([0-9]*\).*/\1/p' "$work/log" | tail -n 1)
  elif scripts/refute.sh "$id" >"$work/log" 2>&1; then
    result=$'refuted\t'$(sed -n 's/^refuted in //p' "$work/log")
  else
    result=$'outlasted\t'${FUZZTIME:-5m}
  fi
  { grep -v "^$id"$'\t' "$record" || true; printf '%s\t%s\n' "$id" "$result"; } | LC_ALL=C sort >"$work/record"
  cp "$work/record" "$record"
  printf '%s\t%s\n' "$id" "$result"
done
