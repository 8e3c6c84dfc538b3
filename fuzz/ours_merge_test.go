// The references, which are not in the paper: the oracles (exhaustive searches) and
// the merge (the exact algorithm for forests of cliques of any degree). The
// statements are in proofs/merge.go.

package fuzz_test

import "testing"

var mergeClaims = []string{
	"oracles", "merge", "merge-connected", "merge-theorem-2", "merge-lemma-1", "merge-relabel", "merge-union",
	"merge-monotone",
}

func TestClaimsUnderRapid_Merge(t *testing.T)  { underRapid(t, mergeClaims) }
func TestClaimsUnderGopter_Merge(t *testing.T) { underGopter(t, mergeClaims) }

// The three oracles agree.
func FuzzClaimOracles(f *testing.F) { fuzzClaim(f, "oracles") }

// The merge is optimal.
func FuzzClaimMerge(f *testing.F) { fuzzClaim(f, "merge") }

// The merge finds the densest connected subgraph.
func FuzzClaimMergeConnected(f *testing.F) { fuzzClaim(f, "merge-connected") }

// The merge agrees with Theorem 2's table at every size up to k.
func FuzzClaimMergeTheorem2(f *testing.F) { fuzzClaim(f, "merge-theorem-2") }

// The merge agrees with Lemma 1 where C0 is the largest clique.
func FuzzClaimMergeLemma1(f *testing.F) { fuzzClaim(f, "merge-lemma-1") }

// Renaming the vertices changes no optimum.
func FuzzClaimMergeRelabel(f *testing.F) { fuzzClaim(f, "merge-relabel") }

// The optima of two graphs side by side follow from those of each.
func FuzzClaimMergeUnion(f *testing.F) { fuzzClaim(f, "merge-union") }

// One more vertex never loses an edge, and all of them have every edge.
func FuzzClaimMergeMonotone(f *testing.F) { fuzzClaim(f, "merge-monotone") }
