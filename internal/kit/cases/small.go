package cases

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// SmallN is the size up to which a run holds every graph of the class.
const SmallN = 7

// Graphs lists the graphs of the class on n vertices, up to isomorphism, those
// with fewer edges first. Past SmallN, [gen.Any] has only the trees of cliques.
func Graphs(class gen.Class, n int) []*spec.Graph {
	var graphs []*spec.Graph
	if class == gen.Any && n <= SmallN {
		graphs = allGraphs(n)
	} else {
		for tree := range spec.Trees(n) {
			if class.Has(tree.Graph()) {
				graphs = append(graphs, tree.Graph())
			}
		}
	}
	slices.SortStableFunc(graphs, func(g, h *spec.Graph) int { return g.M() - h.M() })
	return graphs
}

// allGraphs reads each number as a set of edges. It keeps a set that it has not
// seen, and strikes out all its renumberings.
func allGraphs(n int) []*spec.Graph {
	var pairs [][2]int
	var bit [SmallN][SmallN]uint
	for v := range n {
		for u := range v {
			bit[u][v], bit[v][u] = 1<<len(pairs), 1<<len(pairs)
			pairs = append(pairs, [2]int{u, v})
		}
	}
	names := slices.Collect(Permutations(n))
	seen := make([]bool, 1<<len(pairs))
	var graphs []*spec.Graph
	for set := range uint(len(seen)) {
		if seen[set] {
			continue
		}
		var edges [][2]int
		for rest := set; rest != 0; rest &= rest - 1 {
			edges = append(edges, pairs[bits.TrailingZeros(rest)])
		}
		graphs = append(graphs, gen.MustGraph(n, edges))
		for _, name := range names {
			var image uint
			for _, e := range edges {
				image |= bit[name[e[0]]][name[e[1]]]
			}
			seen[image] = true
		}
	}
	return graphs
}

// Permutations yields each order of 0 to n-1, in a slice of its own.
func Permutations(n int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if n == 0 {
			yield(nil)
			return
		}
		for shorter := range Permutations(n - 1) {
			for at := n - 1; at >= 0; at-- {
				if !yield(slices.Insert(slices.Clone(shorter), at, n-1)) {
					return
				}
			}
		}
	}
}
