#!/usr/bin/env bash
# Fail if an exported name of a release is gone or has changed. With arguments, just run apidiff.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
GOBIN=$work go install golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
if [ $# -gt 0 ]; then
  GOFLAGS=-trimpath "$work/apidiff" "$@"
  exit
fi

for api in internal/testonly/released/testdata/*/api.gz; do
  gzip -dc "$api" >"$work/api"
  # apidiff exits 0 whatever it finds, and names on standard error the internal packages that it ignores.
  "$work/apidiff" -m -incompatible "$work/api" "$(go list -m)" >"$work/broken" 2>"$work/log" || { cat "$work/log"; exit 1; }
  release=$(basename "$(dirname "$api")")
  if [ -s "$work/broken" ]; then
    echo "A program written for release $release may no longer build:"
    cat "$work/broken"
    exit 1
  fi
  echo "every exported name of release $release is kept"
done
