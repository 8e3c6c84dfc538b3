package approx_test

import (
	"testing"

	"github.com/dks/dks/approx"
	"github.com/dks/dks/internal/testonly/claimtest"
	"github.com/dks/dks/spec"
)

// C0 has 40 vertices, and the exterior cliques 41, 42, … 80, one of them in C0.
func TestGreedyTakesManyCliques(t *testing.T) {
	var sizes []int
	for size := 41; size <= 80; size++ {
		sizes = append(sizes, 1, size-1)
	}
	star := claimtest.Star(t, 0, sizes...)
	k, edges := 0, 0
	for taken := range 40 {
		size := 80 - taken
		k, edges = k+size, edges+size*(size-1)/2+taken
		s, err := approx.Greedy(star, k)
		if got, _ := star.Graph().Check(s, k, spec.Unrestricted); err != nil || got != edges {
			t.Fatalf("k=%d: got %d edges and %v, want the %d of the largest %d cliques", k, got, err, edges, taken+1)
		}
	}
}
