#!/usr/bin/env bash
# Mutation testing of the core with gremlins. It takes long and needs Python, so CI does not run it.
#
# Usage: scripts/mutate.sh [PACKAGE...]     (default: spec oracle exact approx internal/starchoice)
#
# Each mutant faces go test -short of its own package only. The script prints
# the mutants that were not killed; docs/testing.md explains those that remain.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
GOBIN=$work go install github.com/go-gremlins/gremlins/cmd/gremlins@v0.6.0

[ $# -gt 0 ] || set -- spec oracle exact approx internal/starchoice
ulimit -v $((8 << 20)) # a mutant may allocate without end
export GOFLAGS="${GOFLAGS:-} -short -count=1 -trimpath -vet=off"
for package in "$@"; do
  echo "== $package"
  # gremlins' time-out is a multiple of one run. Time a warm one, and aim at 15 s.
  go test -cover "./$package/..." >/dev/null
  start=$(date +%s%3N)
  go test -cover "./$package/..." >/dev/null
  coefficient=$((3 + 12000 / ($(date +%s%3N) - start)))
  "$work/gremlins" unleash "./$package" --exclude-files 'graphio/' --timeout-coefficient "$coefficient" --output-statuses lt --output "$work/report.json"
  scripts/mutate_uncovered.py "$package" "$work/report.json"
done
