package asprinted_test

import (
	"slices"
	"testing"

	"github.com/dks/dks/internal/testonly/claimtest"
	"github.com/dks/dks/proofs/asprinted"
	"github.com/dks/dks/spec"
)

func TestWhatThePrintedFormsGiveOnStars(t *testing.T) {
	search := func(s *spec.Star, k int) (spec.Solution, error) { return asprinted.Search(s, k, 0) }
	for _, c := range []struct {
		solve    func(*spec.Star, int) (spec.Solution, error)
		star     *spec.Star
		k, edges int // -1 for no solution
	}{
		{search, claimtest.Star(t, 1, 1, 3, 1, 1), 5, -1},
		{search, claimtest.Star(t, 1, 1, 5, 1, 3, 1, 1), 8, 17},
		{search, claimtest.Star(t, 0, 1, 2, 1, 2), 5, 5},
		{asprinted.Greedy, claimtest.Star(t, 2, 1, 1, 1, 1), 5, -1},
		{asprinted.Greedy, claimtest.Star(t, 2, 1, 3, 1, 3), 9, -1},
		{asprinted.Greedy, claimtest.Star(t, 4, 1, 9, 1, 1, 1, 1, 1, 1), 16, 54},
		{asprinted.Greedy, claimtest.Star(t, 14, 1, 22, 1, 3, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2), 42, 295},
	} {
		edges := -1
		if s, err := c.solve(c.star, c.k); err == nil {
			edges, _ = c.star.Graph().Check(s, c.k, spec.Unrestricted)
		}
		if edges != c.edges {
			t.Errorf("%v at k=%d: got %d, want %d", c.star, c.k, edges, c.edges)
		}
	}
}

// No order of equal cliques gives the greedy more edges than its own.
func TestTheGreedyBreaksTiesAsWellAsCanBe(t *testing.T) {
	for n := range 14 {
		for s := range spec.Stars(n) {
			var cliques [][]int
			for i := 1; i < s.M(); i++ {
				cliques = append(cliques, s.C(i))
			}
			eachOrder(nil, cliques, func(order []int) {
				for k := range len(order) + 1 {
					own, _ := asprinted.Greedy(s, k)
					got, _ := s.Graph().E(own)
					if other, _ := s.Graph().E(order[:k]); other > got {
						t.Fatalf("%v at k=%d: the greedy has %d edges, and %v has %d", s, k, got, order[:k], other)
					}
				}
			})
		}
	}
}

// eachOrder visits the vertices in each order of the cliques by decreasing size.
func eachOrder(taken []int, cliques [][]int, visit func([]int)) {
	if len(cliques) == 0 {
		visit(taken)
	}
	for at, c := range cliques {
		if !slices.ContainsFunc(cliques, func(other []int) bool { return len(other) > len(c) }) {
			eachOrder(slices.Concat(taken, c), slices.Concat(cliques[:at], cliques[at+1:]), visit)
		}
	}
}

// With the root fixed at the first clique, two readings fail on smaller trees
// than those of the ledger, which lets them choose their root.
func TestWhatTheReadingsGiveFromAFixedRoot(t *testing.T) {
	for _, c := range []struct {
		reading                       asprinted.Reading
		parent, intersection, private []int
		k                             int
		gives                         spec.Value
	}{
		{asprinted.NoGuard, []int{-1, 0, 1, 2, 1}, []int{0, 1, 1, 1, 1}, []int{1, 0, 0, 1, 1}, 4, 5},            // optimum 4
		{asprinted.PositiveA, []int{-1, 0, 1, 2}, []int{0, 1, 1, 1}, []int{3, 0, 0, 3}, 8, 11},                  // optimum 12
		{asprinted.PositiveJ, []int{-1, 0, 1, 1, 3, 2}, []int{0, 1, 1, 1, 2, 1}, []int{1, 0, 0, 0, 1, 1}, 4, 4}, // optimum 5
	} {
		tree, err := spec.NewTree(c.parent, c.intersection, c.private)
		if err != nil {
			t.Fatal(err)
		}
		if f, err := asprinted.Section3(tree, c.k, c.reading); err != nil || f[c.k] != c.gives {
			t.Errorf("%s: got %v and %v, want %d last", c.reading, f, err, c.gives)
		}
		if _, err := asprinted.Section3(tree, c.k, "charitable"); err == nil {
			t.Error("an unknown reading was accepted")
		}
	}
}
