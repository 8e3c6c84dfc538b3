#!/usr/bin/env bash
# Watch native fuzzing refute the printed readings, each from an empty corpus.
#
# Usage: scripts/refute.sh [ID...]     (default: every false printed-* claim)
#
# It fails if a claim outlasts FUZZTIME (default 5m). Nothing is written to the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

ids=("$@")
if [ $# -eq 0 ]; then
  read -r -d '' -a ids < <(go run ./cmd/dks claims -n 1 | awk '/^printed-/ && $2 == "fails" { print $1 }') || true
fi
binary=${FUZZ_BINARY:-$work/fuzz.test} # scripts/fuzz-claims.sh has built one already
[ -e "$binary" ] || go test -c -fuzz=FuzzRefute -o "$binary" ./fuzz

status=0
for id in "${ids[@]}"; do
  echo "== $id"
  dir=$(mktemp -d "$work/run.XXXXXX")
  start=$SECONDS
  # The fuzzer's progress goes to standard error, and its verdict to the log.
  (cd "$dir" && "$binary" -test.run='^$' -test.fuzz='^FuzzRefute$' -test.fuzzcachedir=corpus \
    -test.fuzztime="${FUZZTIME:-5m}" -test.fuzzminimizetime=0s -refute="$id" >log) || true
  grep -A1 'claim ' "$dir/log" | sed 's/^.*go:[0-9]*: //; s/^ *//' || true
  if grep -q "claim $id fails" "$dir/log"; then
    echo "refuted in $((SECONDS - start)) s"
  else
    echo "NOT refuted"
    status=1
  fi
done
exit $status
