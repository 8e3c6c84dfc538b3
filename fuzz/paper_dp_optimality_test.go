// The optimality of each dynamic program of the paper, and of Lemma 2's search. The
// statements are in proofs/lemmas.go and proofs/section3.go.

package fuzz_test

import "testing"

var dpOptimalityClaims = []string{
	"lemma-1", "lemma-2", "theorem-2", "theorem-2-subtrees", "corollary-1", "footnote",
}

func TestClaimsUnderRapid_DPOptimality(t *testing.T)  { underRapid(t, dpOptimalityClaims) }
func TestClaimsUnderGopter_DPOptimality(t *testing.T) { underGopter(t, dpOptimalityClaims) }

// Lemma 1: the program for stars is optimal where an optimum holds all of C0.
func FuzzClaimLemma1(f *testing.F) { fuzzClaim(f, "lemma-1") }

// Lemma 2: the repaired search is optimal where an optimum holds part of C0.
func FuzzClaimLemma2(f *testing.F) { fuzzClaim(f, "lemma-2") }

// Theorem 2: the program for trees of cliques is optimal.
func FuzzClaimTheorem2(f *testing.F) { fuzzClaim(f, "theorem-2") }

// Its table holds the optimum of every subtree, too.
func FuzzClaimTheorem2Subtrees(f *testing.F) { fuzzClaim(f, "theorem-2-subtrees") }

// Corollary 1: it is optimal on paths of cliques.
func FuzzClaimCorollary1(f *testing.F) { fuzzClaim(f, "corollary-1") }

// It is optimal even where no optimum is connected.
func FuzzClaimFootnote(f *testing.F) { fuzzClaim(f, "footnote") }
