package proofs

import (
	"math"
	"testing"

	"github.com/dks/dks/internal/estimate"
	"github.com/dks/dks/spec"
)

// With two cliques m is 1, yet the root has a child, so the exponent 2m−1 is too low.
func TestStepBoundsOnTwoThickCliques(t *testing.T) {
	checkHolding(t, *onStar(88, 29, 31, 28))
	checkHolding(t, *onStar(110, 40, 40, 40))
}

// No constant makes Section 3's enumeration O(nk^(m+1)) at m = 3. On a star that
// looks the same from each root, its steps per n·k⁴ keep growing with its size.
func TestTheEnumerationOutgrowsTheStatedBound(t *testing.T) {
	before := 0.0
	for size := 25; size <= 200; size *= 2 {
		in := onStar(7*size, size, size, size, size, size, size, size)
		steps := estimate.Theorem2(must(spec.RecognizeTree(in.Graph)), in.K, math.Inf(1))
		share := steps / float64(in.Graph.N()) / math.Pow(float64(in.K), 4)
		t.Logf("n = k = %d: %.3g steps, %.3g per n*k^4", in.K, steps, share)
		if share < 1.7*before {
			t.Error("doubling the star should nearly double that")
		}
		before = share
	}
}
