#!/usr/bin/env bash
# Record what the checked-out commit offers and writes, so that later commits are held to it.
# Run it on a release, and commit the new folder under internal/testonly/released/testdata.
set -euo pipefail
cd "$(dirname "$0")/.."
release=$(git rev-parse --short=7 HEAD)
folder=$PWD/internal/testonly/released/testdata/$release
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$folder" "$folder"/{vectors,failures,instances,corpus}

scripts/apidiff.sh -m -w "$work/api" "$(go list -m)"
gzip -9n <"$work/api" >"$folder/api.gz"

go build -o "$work/dks" ./cmd/dks
"$work/dks" vectors -o "$work/vectors"
find "$work/vectors" -name '*.json' ! -name schema.json -size -3 | sort | awk 'NR % 5 == 1' | xargs -I{} cp {} "$folder/vectors"
"$work/dks" check --value --save "$folder/failures" -- echo 0 || true
"$work/dks" check --value --connected --class any --save "$folder/failures" -- sh -c 'read n m k; echo $((k > 0 ? k - 1 : 0))' || true
"$work/dks" check --save "$folder/failures" --min-k 2 -- false || true
for id in printed-search printed-scheme; do
  "$work/dks" claims -n 1 --json "$id" | sed 's/.*"counterexample":\({[^}]*}\).*/\1/' >"$folder/instances/$id.json"
done

# The corpus is what the fuzzing engine keeps from a short run of the two kinds of target.
for target in .:FuzzPaper ./internal/testonly/released:FuzzStored; do
  go test -c -fuzz=. -o "$work/fuzz.test" "${target%:*}"
  (cd "$work" && DKS_STORED_OPTIONS='{"Class":"any"}' ./fuzz.test -test.run='^$' -test.fuzz="^${target#*:}\$" -test.fuzztime=6000x \
    -test.fuzzminimizetime=1x -test.fuzzcachedir=corpus >/dev/null)
  find "$work/corpus/${target#*:}" -type f | sort | sed -n 1,24p | xargs -I{} cp {} "$folder/corpus"
done

go test ./cmd/dks ./internal/testonly/released -run Released -record-release "$release"
