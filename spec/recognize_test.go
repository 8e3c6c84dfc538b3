package spec_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/cliquegraph"
	"github.com/dks/dks/spec"
)

func checkRecognition(t *testing.T, g *spec.Graph) {
	t.Helper()
	if err := cliquegraph.CheckRecognition(g); err != nil {
		t.Fatalf("on n=%d, edges %v: %v", g.N(), gen.Edges(g), err)
	}
}

func TestRecognitionOnEveryLabelledGraph(t *testing.T) {
	most := 6
	if testing.Short() {
		most = 5
	}
	for n := range most + 1 {
		for bits := range 1 << (n * (n - 1) / 2) {
			checkRecognition(t, gen.DecodeGraph([]byte{byte(n), byte(bits), byte(bits >> 8)}))
		}
	}
}

func TestRecognitionInAndNearTheClass(t *testing.T) {
	rng := gen.Rand(1)
	for _, input := range gen.Inputs(200) {
		r := gen.Decode(input, gen.Tree)
		r.Shape = r.Shape.Trim(24)
		g := r.Graph()
		checkRecognition(t, g)
		checkRecognition(t, gen.Toggle(g, rng.IntN(g.N()), rng.IntN(g.N())))
	}
}

func TestWitnessInWords(t *testing.T) {
	ring := func(n int) (edges [][2]int) {
		for v := range n {
			edges = append(edges, [2]int{v, (v + 1) % n})
		}
		return edges
	}
	for want, g := range map[string]*spec.Graph{
		"the graph has no vertices":                                                         gen.MustGraph(0, nil),
		"vertex 0 lies in three maximal cliques: {0, 1}, {0, 2}, {0, 3}. A":                 gen.MustGraph(4, [][2]int{{0, 1}, {0, 2}, {0, 3}}),
		"no path joins the cliques {0, 1}, {2}":                                             gen.MustGraph(3, [][2]int{{0, 1}}),
		"these four lie in a row: {0, 1}, {1, 2}, {2, 3}, {3, 4}":                           gen.MustGraph(5, ring(5)[:4]),
		"10 maximal cliques form a cycle, each overlapping the next and the last the first": gen.MustGraph(10, ring(10)),
	} {
		_, err := spec.RecognizeStar(g)
		wantError(t, err, want)
	}
}

func TestLongCliquesAreShortenedWithTheirDifferencesFirst(t *testing.T) {
	common := []int{0, 1, 2, 3, 4, 5, 6, 7}
	w := spec.Witness{Obstacle: spec.ThreeCliques, Vertex: 7, Cliques: [][]int{
		append(slices.Clone(common), 8, 9), append(slices.Clone(common), 10), {1, 2, 3, 4, 5, 6, 7, 11},
	}}
	wantError(t, errors.New(w.Describe(func(v int) string { return string(rune('a' + v)) })),
		"vertex h lies in three maximal cliques: {h, i, j, a, b, c, d, e, and 2 more}, "+
			"{h, k, a, b, c, d, e, f, and 1 more}, {b, c, d, e, f, g, h, l}. ")
}

func TestStarFromSizes(t *testing.T) {
	s, err := spec.NewStar(1, spec.Exterior{A: 2, B: 3}, spec.Exterior{A: 1, B: 1})
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(s, " ", s.Graph().N(), s.Graph().M(), s.C0Prime(), s.C(0), s.C(1), s.C(2))
	if want := "1; (2,3) (1,1) 8 16 [0] [0 1 2 6] [1 2 3 4 5] [6 7]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	s.C(1)[0], s.C0Prime()[0] = 99, 99
	if s.C(1)[0] == 99 || s.C0Prime()[0] == 99 {
		t.Error("a caller can change the star")
	}
	// Of two equal cliques, C0 is the one found first.
	if s, err = spec.RecognizeStar(gen.MustGraph(3, [][2]int{{0, 1}, {1, 2}})); err != nil || s.C(0)[0] != 0 {
		t.Errorf("got %v, %v", s, err)
	}
}

func TestTreeFromSizes(t *testing.T) {
	tree, err := spec.NewTree([]int{-1, 0, 0, 2}, []int{0, 1, 2, 1}, []int{0, 2, 0, 1})
	if err != nil {
		t.Fatal(err)
	}
	if want := "parents [-1 0 1 2] intersections [0 1 2 1] private [2 0 0 1]"; tree.String() != want || tree.Graph().M() != 9 {
		t.Errorf("got %v with %d edges, want %s with 9", tree, tree.Graph().M(), want)
	}
	checkRecognition(t, tree.Graph())
}

func TestBadSizes(t *testing.T) {
	for want, lists := range map[string][3][]int{
		"not 0, 0 and 0":           {},
		"not 2, 1 and 2":           {{-1, 0}, {0}, {1, 1}},
		"not 2, 2 and 1":           {{-1, 0}, {0, 1}, {1}},
		"not 0 and 0":              {{0}, {0}, {1}},
		"not -1 and 1":             {{-1}, {1}, {1}},
		"clique 1 has parent 1":    {{-1, 1}, {0, 1}, {1, 1}},
		"clique 1 has parent -1":   {{-1, -1}, {0, 1}, {1, 1}},
		"clique 1 shares 0":        {{-1, 0}, {0, 0}, {1, 1}},
		"cannot have -1":           {{-1}, {0}, {-1}},
		"clique 0 is a leaf":       {{-1, 0}, {0, 1}, {0, 1}},
		"clique 1 is a leaf":       {{-1, 0}, {0, 1}, {1, 0}},
		"limit: 33554433 vertices": {{-1}, {0}, {spec.MaxVertices + 1}},
		"limit: 33554434 vertices": {{-1, 0}, {0, 1}, {spec.MaxVertices, 1}},
		"limit: 449985000 edges":   {{-1}, {0}, {30000}},
		"limit: 450014999 edges":   {{-1, 0}, {0, 29999}, {1, 1}}, // K30001 less one edge
	} {
		_, err := spec.NewTree(lists[0], lists[1], lists[2])
		wantError(t, err, want)
	}
	_, err := spec.NewStar(1, spec.Exterior{A: 1})
	wantError(t, err, "not a maximal clique")
	_, err = spec.NewStar(30000)
	wantError(t, err, "over the limit")
}
