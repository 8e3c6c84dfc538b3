package fuzz_test

import (
	"flag"
	"testing"

	"github.com/dks/dks/internal/testonly/claimtest"
)

var refute = flag.String("refute", "", "the id of a false claim for FuzzRefute to find a counterexample to")

// FuzzRefute is meant to fail: scripts/refute.sh points it at a false claim and
// an empty corpus. Without -refute it checks that the merge is right, which is
// what lets it refute a claim on instances too large for the oracle.
func FuzzRefute(f *testing.F) {
	if *refute == "" {
		fuzzClaim(f, "merge")
		return
	}
	claimtest.Refute(f, claimtest.Claim(f, *refute))
}
