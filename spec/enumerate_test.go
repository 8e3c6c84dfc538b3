package spec_test

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/cliquegraph"
	"github.com/dks/dks/spec"
)

// canonical is equal for two trees exactly if their graphs are isomorphic: it
// is the least description over all choices of root.
func canonical(t *testing.T, g *spec.Graph) string {
	tree, err := spec.RecognizeTree(g)
	if err != nil {
		t.Fatal(err)
	}
	var describe func(s gen.Shape, i int) string
	describe = func(s gen.Shape, i int) string {
		var children []string
		for h, c := range s {
			if c.Parent == i {
				children = append(children, describe(s, h))
			}
		}
		slices.Sort(children)
		return fmt.Sprint(s[i].Intersection, s[i].Private, children)
	}
	var forms []string
	for root := range tree.T() {
		forms = append(forms, describe(gen.ShapeOf(tree).From(root), 0))
	}
	return slices.Min(forms)
}

// forms fails the test if a graph comes twice or has the wrong size.
func forms[T interface{ Graph() *spec.Graph }](t *testing.T, n int, enumerate func(int) iter.Seq[T]) map[string]bool {
	seen := map[string]bool{}
	for class := range enumerate(n) {
		form := canonical(t, class.Graph())
		if seen[form] || class.Graph().N() != n {
			t.Fatalf("for n=%d, %v is repeated or has another size", n, class)
		}
		seen[form] = true
	}
	for range enumerate(n) {
		break // Go panics if the enumerator goes on
	}
	return seen
}

// The counts are those of filtering nauty's connected graphs with networkx.
func TestCountsOfEachClass(t *testing.T) {
	var trees, paths, stars []int
	for n := -1; n <= 8; n++ {
		trees = append(trees, len(forms(t, n, spec.Trees)))
		paths = append(paths, len(forms(t, n, spec.Paths)))
		stars = append(stars, len(forms(t, n, spec.Stars)))
	}
	got := fmt.Sprint(trees, paths, stars)
	if want := "[0 0 1 1 2 4 9 22 55 146] [0 0 1 1 2 4 9 21 51 127] [0 0 0 0 0 1 3 10 22 48]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// TestEnumerationAgainstGonum filters all graphs through gonum's clique graph.
// Every connected graph has a vertex whose removal leaves it connected, and
// that leaves a tree of cliques a tree of cliques. So it is enough to join a new
// vertex, in every way, to each tree found at the size before.
func TestEnumerationAgainstGonum(t *testing.T) {
	most := 8
	if testing.Short() {
		most = 7
	}
	found := []*spec.Graph{gen.MustGraph(1, nil)}
	for n := 2; n <= most; n++ {
		trees, paths, stars := map[string]bool{}, map[string]bool{}, map[string]bool{}
		var next []*spec.Graph
		for _, smaller := range found {
			for neighbors := range 1 << (n - 1) {
				g := withVertex(smaller, neighbors)
				if class := cliquegraph.Classify(g); class.Tree && !trees[canonical(t, g)] {
					form := canonical(t, g)
					next, trees[form] = append(next, g), true
					if class.Path {
						paths[form] = true
					}
					if class.Star && len(class.Cliques) >= 3 {
						stars[form] = true
					}
				}
			}
		}
		if !maps.Equal(trees, forms(t, n, spec.Trees)) || !maps.Equal(paths, forms(t, n, spec.Paths)) || !maps.Equal(stars, forms(t, n, spec.Stars)) {
			t.Fatalf("at n=%d the enumerators differ from the %d trees, %d paths and %d stars found", n, len(trees), len(paths), len(stars))
		}
		found = next
	}
}

func withVertex(g *spec.Graph, neighbors int) *spec.Graph {
	edges := gen.Edges(g)
	for v := range g.N() {
		if neighbors>>v&1 == 1 {
			edges = append(edges, [2]int{v, g.N()})
		}
	}
	return gen.MustGraph(g.N()+1, edges)
}

// Past gonum's reach, the three enumerators must still agree with one another.
func TestPathsAndStarsAreAmongTheTrees(t *testing.T) {
	n := 12
	if testing.Short() {
		n = 10
	}
	paths, stars := 0, 0
	for tree := range spec.Trees(n) {
		if tree.IsPath() {
			paths++
		}
		if tree.T() >= 3 && tree.MaxDegree() == tree.T()-1 {
			stars++
		}
	}
	if trees := len(forms(t, n, spec.Trees)); paths != len(forms(t, n, spec.Paths)) || stars != len(forms(t, n, spec.Stars)) {
		t.Errorf("%d trees hold %d paths and %d stars", trees, paths, stars)
	}
}
