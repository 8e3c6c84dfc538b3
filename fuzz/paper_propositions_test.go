// Propositions 1 and 2, and the other statements about the optima of a star. Each is
// checked on every optimum that exhaustive search finds. The statements are in
// proofs/structure.go.

package fuzz_test

import "testing"

var propositionsClaims = []string{
	"proposition-1", "proposition-2i", "proposition-2ii", "proposition-3", "proposition-4", "observation",
	"c0-present", "at-most-r", "assumption-i", "assumption-ii",
}

func TestClaimsUnderRapid_Propositions(t *testing.T)  { underRapid(t, propositionsClaims) }
func TestClaimsUnderGopter_Propositions(t *testing.T) { underGopter(t, propositionsClaims) }

// Proposition 1: an optimum takes at most one clique in part.
func FuzzClaimProposition1(f *testing.F) { fuzzClaim(f, "proposition-1") }

// Proposition 2(i): where C0 is strictly the largest clique, every optimum holds all of it.
func FuzzClaimProposition2i(f *testing.F) { fuzzClaim(f, "proposition-2i") }

// Proposition 2(ii): an optimum with part of C0 uses only cliques at least as large.
func FuzzClaimProposition2ii(f *testing.F) { fuzzClaim(f, "proposition-2ii") }

// Proposition 3: where an optimum has part of C0, at most √n cliques are that large.
func FuzzClaimProposition3(f *testing.F) { fuzzClaim(f, "proposition-3") }

// Proposition 4: separate cliques of size L or more give no fewer edges than those of size L.
func FuzzClaimProposition4(f *testing.F) { fuzzClaim(f, "proposition-4") }

// An optimum that takes part of a clique takes all that the clique shares with C0.
func FuzzClaimObservation(f *testing.F) { fuzzClaim(f, "observation") }

// No optimum avoids C0.
func FuzzClaimC0Present(f *testing.F) { fuzzClaim(f, "c0-present") }

// An optimum with part of C0 uses at most r = ⌊k/|C0|⌋ cliques that large.
func FuzzClaimAtMostR(f *testing.F) { fuzzClaim(f, "at-most-r") }

// Where one clique has k vertices, they are optimal.
func FuzzClaimAssumptionI(f *testing.F) { fuzzClaim(f, "assumption-i") }

// Of two cliques, the larger and part of the other are optimal.
func FuzzClaimAssumptionIi(f *testing.F) { fuzzClaim(f, "assumption-ii") }
