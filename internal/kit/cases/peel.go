package cases

import (
	"slices"

	"github.com/dks/dks/spec"
)

// peelN is the largest graph that is peeled, since that takes n² steps.
const peelN = 2500

// peeled returns, for each k, the edges that are left when vertices of least
// degree are removed until k remain. It returns nil if the graph is too large.
//
// Fast solvers start from this bound, so where it is optimal it hides any fault
// that only loses edges. Their ties may fall otherwise, so this is the better of two ways.
func peeled(g *spec.Graph) []int {
	if g.N() > peelN {
		return nil
	}
	best := make([]int, g.N()+1)
	for _, backwards := range []bool{false, true} {
		left, degree := make([]int, g.N()), make([]int, g.N())
		for v := range left {
			left[v], degree[v] = v, g.Degree(v)
		}
		if backwards {
			slices.Reverse(left)
		}
		for edges := g.M(); len(left) > 0; {
			best[len(left)] = max(best[len(left)], edges)
			at := 0
			for i, v := range left {
				if degree[v] < degree[left[at]] {
					at = i
				}
			}
			edges -= degree[left[at]]
			for u := range g.Neighbors(left[at]) {
				degree[u]--
			}
			left = slices.Delete(left, at, at+1)
		}
	}
	return best
}
