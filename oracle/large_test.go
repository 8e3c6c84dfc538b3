package oracle_test

import (
	"context"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/spec"
)

func clique(n int) *spec.Graph { return gen.Shape{{Parent: -1, Private: n}}.Graph() }

// joined returns the graph on n vertices with an edge from each v > 0 to to(v).
func joined(n int, to func(v int) int) *spec.Graph {
	var edges [][2]int
	for v := 1; v < n; v++ {
		edges = append(edges, [2]int{v, to(v)})
	}
	return gen.MustGraph(n, edges)
}

// Each optimum is plain to see, and lies past the first few dozen vertices,
// neighbours, twins or components.
func TestOptimaThatOnlyLargeGraphsHave(t *testing.T) {
	path, fan := joined(70, func(v int) int { return v - 1 }), joined(70, func(int) int { return 0 })
	// Two cliques of 45 that share 40 vertices, and one edge between the other ten.
	overlap := gen.Toggle(gen.Shape{{Parent: -1, Private: 5}, {Intersection: 40, Private: 5}}.Graph(), 0, 49)
	for name, c := range map[string]struct {
		g        *spec.Graph
		k, edges int
	}{
		"a triangle after many vertices":  {gen.Union(gen.MustGraph(70, nil), clique(3)), 3, 3},
		"a triangle at the end of a path": {gen.Toggle(path, 67, 69), 3, 3},
		"a triangle at the end of a fan":  {gen.Toggle(fan, 68, 69), 3, 3},
		"all of a path":                   {path, 70, 69},
		"all of a fan":                    {fan, 70, 69},
		"all but a few twins":             {overlap, 47, 47*46/2 - 5*2 + 1},
	} {
		for search, find := range searches {
			for _, variant := range variants {
				if got := value(t, find, c.g, c.k, variant); got != c.edges {
					t.Errorf("%s, %s, connected %t: got %d edges, want %d", name, search, variant, got, c.edges)
				}
			}
		}
	}
}

func TestLargeTwinClasses(t *testing.T) {
	g := gen.Union(clique(70), clique(50), clique(40))
	// Any three counts that sum to 40 will do: C(42, 2) of them.
	if got := oracle.TwinVectors(g, 40); got != 861 {
		t.Errorf("got %d count vectors, want 861", got)
	}
	// The optimum takes nothing of the first class, which is tried from its fullest down.
	g = gen.Union(clique(40), clique(70), clique(50))
	for _, find := range []search{oracle.TwinOptimum, withinOneReport} {
		if got, want := value(t, find, g, 100, spec.Unrestricted), 70*69/2+30*29/2; got != want {
			t.Errorf("got %d edges, want %d", got, want)
		}
	}
}

// withinOneReport stops the pruned search at its second report, too soon to try twins one by one.
func withinOneReport(g *spec.Graph, k int, variant spec.Variant) (spec.Solution, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	return oracle.Pruned(ctx, g, k, variant, func(nodes int64) {
		if nodes > 0 {
			cancel()
		}
	})
}

// The bound favours the centres of 40 fans, so the search must get past them all to the triangle.
func TestPrunedGetsPastManyDecoys(t *testing.T) {
	var parts []*spec.Graph
	for range 40 {
		parts = append(parts, joined(5, func(int) int { return 0 }))
	}
	g := gen.Union(append(parts, gen.Toggle(joined(4, func(v int) int { return v - 1 }), 0, 2))...)
	for _, variant := range variants {
		if got := value(t, pruned, g, 3, variant); got != 3 {
			t.Errorf("connected %t: got %d edges, want 3", variant, got)
		}
	}
}

// The optimum is the larger clique, so it takes none of a large class of twins.
func TestALargeClassMayBeLeftOut(t *testing.T) {
	for _, sizes := range [][2]int{{40, 50}, {50, 40}} {
		g := gen.Union(gen.Shape{{Parent: -1, Private: sizes[0]}}.Graph(), gen.Shape{{Parent: -1, Private: sizes[1]}}.Graph())
		if edges := value(t, oracle.TwinOptimum, g, 50, spec.Unrestricted); edges != 50*49/2 {
			t.Errorf("cliques of %v: got %d edges", sizes, edges)
		}
	}
}
