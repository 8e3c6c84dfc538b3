#!/usr/bin/env bash
# Build the proved verifier and test it: on the vectors, the counterexamples, false certificates,
# and against the oracle. A skip is a failure.
#
# Usage: scripts/check-verifier.sh [CERTIFICATES]     (how many random ones; 5000 by default)
#
# If DKS_VERIFIER names a program that scripts/build-verifier.sh wrote, that one is used. See docs/certificates.md.
set -euo pipefail
if [ $# -gt 1 ] || [[ ! ${1:-1} =~ ^[1-9][0-9]*$ ]]; then
	echo "usage: $0 [CERTIFICATES]" >&2
	exit 2
fi
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if [ -z "${DKS_VERIFIER:-}" ]; then
	DKS_VERIFIER=$work/dks-verify
	"$root/scripts/build-verifier.sh" "$DKS_VERIFIER"
fi
DKS_VERIFIER=$(realpath -e -- "$DKS_VERIFIER")
export DKS_VERIFIER
cd "$root/proofs/coq/verifier"

go test -count=1 -timeout=0 -v . ${1:+-certificates "$1"} | tee "$work/log" | grep -vE '^(=== |    --- PASS)'
for name in $(sed -nE 's/^func (Test\w+)\(.*/\1/p' ./*_test.go); do
	if ! grep -q "^--- PASS: $name " "$work/log" || grep -q -- "--- SKIP: $name/" "$work/log"; then
		echo "check-verifier.sh: $name did not run in full" >&2
		exit 1
	fi
done
