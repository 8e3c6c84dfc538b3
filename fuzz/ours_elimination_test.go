// Elimination, which is not in the paper: the exact algorithm for any narrow graph.
// Each driver poses trees of cliques and other graphs too. The statements are in
// proofs/elimination.go.

package fuzz_test

import "testing"

var eliminationClaims = []string{
	"elimination", "elimination-merge", "elimination-plans", "elimination-relabel", "elimination-union",
	"elimination-monotone",
}

func TestClaimsUnderRapid_Elimination(t *testing.T)  { underRapid(t, eliminationClaims) }
func TestClaimsUnderGopter_Elimination(t *testing.T) { underGopter(t, eliminationClaims) }

// Elimination is optimal.
func FuzzClaimElimination(f *testing.F) { fuzzClaim(f, "elimination") }

// It agrees with the merge on forests of cliques, at every size.
func FuzzClaimEliminationMerge(f *testing.F) { fuzzClaim(f, "elimination-merge") }

// Any legal plan gives the same optima.
func FuzzClaimEliminationPlans(f *testing.F) { fuzzClaim(f, "elimination-plans") }

// Renaming the vertices changes no optimum.
func FuzzClaimEliminationRelabel(f *testing.F) { fuzzClaim(f, "elimination-relabel") }

// The optima of two graphs side by side follow from those of each.
func FuzzClaimEliminationUnion(f *testing.F) { fuzzClaim(f, "elimination-union") }

// One more vertex never loses an edge, and all of them have every edge.
func FuzzClaimEliminationMonotone(f *testing.F) { fuzzClaim(f, "elimination-monotone") }
