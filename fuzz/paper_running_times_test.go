// The paper's running times, as counts of the steps that the algorithms take. The
// statements are in proofs/times.go.

package fuzz_test

import "testing"

var runningTimesClaims = []string{
	"lemma-1-time", "lemma-2-time", "lemma-3-time", "theorem-1-time", "theorem-2-time", "theorem-2-time-thick",
	"corollary-1-time",
}

func TestClaimsUnderRapid_RunningTimes(t *testing.T)  { underRapid(t, runningTimesClaims) }
func TestClaimsUnderGopter_RunningTimes(t *testing.T) { underGopter(t, runningTimesClaims) }

// Lemma 1's table takes O(nk²) steps.
func FuzzClaimLemma1Time(f *testing.F) { fuzzClaim(f, "lemma-1-time") }

// Lemma 2's search takes O(r·2^r·n^(r/2)) steps.
func FuzzClaimLemma2Time(f *testing.F) { fuzzClaim(f, "lemma-2-time") }

// The greedy takes O(m log m) steps.
func FuzzClaimLemma3Time(f *testing.F) { fuzzClaim(f, "lemma-3-time") }

// The scheme searches only where r < δ, so it is polynomial for a fixed ε.
func FuzzClaimTheorem1Time(f *testing.F) { fuzzClaim(f, "theorem-1-time") }

// Theorem 2's bound holds where intersections are bounded.
func FuzzClaimTheorem2Time(f *testing.F) { fuzzClaim(f, "theorem-2-time") }

// With any intersections, its table takes O(nk^(2m−1)) steps.
func FuzzClaimTheorem2TimeThick(f *testing.F) { fuzzClaim(f, "theorem-2-time-thick") }

// On paths it takes O(nk³) steps.
func FuzzClaimCorollary1Time(f *testing.F) { fuzzClaim(f, "corollary-1-time") }
