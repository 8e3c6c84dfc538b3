package fuzz_test

import (
	"flag"
	"testing"

	"github.com/dks/dks/internal/testonly/claimtest"
)

// One native target for each claim that is expected to hold. A target's name is
// the folder of its corpus, so it never changes.

func fuzzClaim(f *testing.F, id string) { claimtest.Fuzz(f, claimtest.Claim(f, id)) }

func FuzzClaimObservation(f *testing.F)        { fuzzClaim(f, "observation") }
func FuzzClaimAssumptionI(f *testing.F)        { fuzzClaim(f, "assumption-i") }
func FuzzClaimAssumptionIi(f *testing.F)       { fuzzClaim(f, "assumption-ii") }
func FuzzClaimProposition1(f *testing.F)       { fuzzClaim(f, "proposition-1") }
func FuzzClaimProposition2i(f *testing.F)      { fuzzClaim(f, "proposition-2i") }
func FuzzClaimProposition2ii(f *testing.F)     { fuzzClaim(f, "proposition-2ii") }
func FuzzClaimC0Present(f *testing.F)          { fuzzClaim(f, "c0-present") }
func FuzzClaimProposition3(f *testing.F)       { fuzzClaim(f, "proposition-3") }
func FuzzClaimAtMostR(f *testing.F)            { fuzzClaim(f, "at-most-r") }
func FuzzClaimProposition4(f *testing.F)       { fuzzClaim(f, "proposition-4") }
func FuzzClaimLemma1(f *testing.F)             { fuzzClaim(f, "lemma-1") }
func FuzzClaimLemma2(f *testing.F)             { fuzzClaim(f, "lemma-2") }
func FuzzClaimLemma3(f *testing.F)             { fuzzClaim(f, "lemma-3") }
func FuzzClaimLemma3Sizes(f *testing.F)        { fuzzClaim(f, "lemma-3-sizes") }
func FuzzClaimLemma3Lower(f *testing.F)        { fuzzClaim(f, "lemma-3-lower") }
func FuzzClaimLemma3Upper(f *testing.F)        { fuzzClaim(f, "lemma-3-upper") }
func FuzzClaimLemma3Chain(f *testing.F)        { fuzzClaim(f, "lemma-3-chain") }
func FuzzClaimTheorem1(f *testing.F)           { fuzzClaim(f, "theorem-1") }
func FuzzClaimTheorem2(f *testing.F)           { fuzzClaim(f, "theorem-2") }
func FuzzClaimTheorem2Subtrees(f *testing.F)   { fuzzClaim(f, "theorem-2-subtrees") }
func FuzzClaimCorollary1(f *testing.F)         { fuzzClaim(f, "corollary-1") }
func FuzzClaimFootnote(f *testing.F)           { fuzzClaim(f, "footnote") }
func FuzzClaimLemma1Time(f *testing.F)         { fuzzClaim(f, "lemma-1-time") }
func FuzzClaimLemma2Time(f *testing.F)         { fuzzClaim(f, "lemma-2-time") }
func FuzzClaimLemma3Time(f *testing.F)         { fuzzClaim(f, "lemma-3-time") }
func FuzzClaimTheorem1Time(f *testing.F)       { fuzzClaim(f, "theorem-1-time") }
func FuzzClaimTheorem2Time(f *testing.F)       { fuzzClaim(f, "theorem-2-time") }
func FuzzClaimTheorem2TimeThick(f *testing.F)  { fuzzClaim(f, "theorem-2-time-thick") }
func FuzzClaimCorollary1Time(f *testing.F)     { fuzzClaim(f, "corollary-1-time") }
func FuzzClaimOracles(f *testing.F)            { fuzzClaim(f, "oracles") }
func FuzzClaimMerge(f *testing.F)              { fuzzClaim(f, "merge") }
func FuzzClaimMergeConnected(f *testing.F)     { fuzzClaim(f, "merge-connected") }
func FuzzClaimMergeTheorem2(f *testing.F)      { fuzzClaim(f, "merge-theorem-2") }
func FuzzClaimMergeLemma1(f *testing.F)        { fuzzClaim(f, "merge-lemma-1") }
func FuzzClaimMergeRelabel(f *testing.F)       { fuzzClaim(f, "merge-relabel") }
func FuzzClaimMergeUnion(f *testing.F)         { fuzzClaim(f, "merge-union") }
func FuzzClaimMergeMonotone(f *testing.F)      { fuzzClaim(f, "merge-monotone") }
func FuzzClaimPrintedGreedyUpper(f *testing.F) { fuzzClaim(f, "printed-greedy-upper") }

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
