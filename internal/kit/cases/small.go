package cases

import (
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
		graphs = slices.Collect(gen.EveryGraph(n))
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
