package gen_test

import (
	"slices"
	"testing"

	"github.com/dks/dks/internal/gen"
)

// The counts are sequence A000088 of the OEIS, and for 5 vertices A008406.
func TestEveryGraphComesOnce(t *testing.T) {
	for n, want := range []int{1, 1, 2, 4, 11, 34, 156, 1044} {
		if got := len(slices.Collect(gen.EveryGraph(n))); got != want {
			t.Errorf("%d graphs on %d vertices, want %d", got, n, want)
		}
	}
	byEdges := make([]int, 11)
	for g := range gen.EveryGraph(5) {
		byEdges[g.M()]++
	}
	if want := []int{1, 1, 2, 4, 6, 6, 6, 4, 2, 1, 1}; !slices.Equal(byEdges, want) {
		t.Errorf("by their edges, the graphs on 5 vertices number %v, want %v", byEdges, want)
	}
}
