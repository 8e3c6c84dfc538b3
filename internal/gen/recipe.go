package gen

import (
	"fmt"
	"slices"

	"github.com/dks/dks/spec"
)

// A Recipe is an instance by its numbers, the form that generators draw and shrink.
type Recipe struct {
	Shape Shape
	K     int    // cut to n
	P, Q  int    // ε = P/Q
	Seed  uint64 // of the shuffle
}

// Graph builds the recipe's graph, with its vertices shuffled.
func (r Recipe) Graph() *spec.Graph { return Shuffle(r.Shape.Valid().Graph(), r.Seed) }

// Eps returns ε.
func (r Recipe) Eps() spec.Epsilon {
	eps, err := spec.NewEpsilon(r.P, r.Q)
	if err != nil {
		panic(err)
	}
	return eps
}

// String is what rapid and gopter print of a draw.
func (r Recipe) String() string {
	return fmt.Sprintf("cliques %v, k=%d, eps=%d/%d, shuffle %d", []Clique(r.Shape), r.K, r.P, r.Q, r.Seed)
}

// CornerKs lists the sizes at which mistakes gather: 0, 1, the largest clique's
// size and one more, n−1 and n.
func (s Shape) CornerKs() []int {
	n, largest := s.N(), slices.Max(s.Sizes())
	return []int{0, 1, largest, min(largest+1, n), n - 1, n}
}

// HardKs returns the range of sizes past the trivial ones, short of n if it can be.
func (s Shape) HardKs() (low, high int) {
	low = min(slices.Max(s.Sizes())+1, s.N())
	return low, max(low, s.N()-1)
}

// TightQ returns the q for which ε = 1/q makes r = δ, with the first clique as C0.
func (s Shape) TightQ(k int) int { return max(k/s.Sizes()[0], 1) + 1 }
