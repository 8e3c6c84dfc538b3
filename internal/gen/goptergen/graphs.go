package goptergen

import (
	"slices"

	"github.com/leanovate/gopter"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// Graphs generates *[spec.Graph] values with 1 to maxN vertices: a graph of one of
// [gen.Families], with up to three pairs toggled. They shrink a vertex at a time.
func Graphs(maxN int) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		families, n := gen.Families(), 1+p.Rng.Intn(maxN)
		g, err := families[p.Rng.Intn(len(families))].Random(n, p.Rng.Uint64())
		if err != nil {
			panic(err)
		}
		for range p.Rng.Intn(4) {
			g = gen.Toggle(g, p.Rng.Intn(n), p.Rng.Intn(n))
		}
		return gopter.NewGenResult(g, withoutAVertex)
	}
}

func withoutAVertex(value any) gopter.Shrink {
	g, v := value.(*spec.Graph), 0
	all := make([]int, g.N())
	for u := range all {
		all[u] = u
	}
	return func() (any, bool) {
		if v++; v > g.N() {
			return nil, false
		}
		return gen.Induced(g, slices.Concat(all[:v-1], all[v:])), true
	}
}
