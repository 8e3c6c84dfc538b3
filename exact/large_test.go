package exact_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/claimtest"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/spec"
)

// These tests are for faults that only large instances show, where the oracle
// cannot go. Their reference, bySizes, never sees a graph and takes no short cut.

// A bestBySize holds the most edges for each number of vertices, or -1.
type bestBySize []int

func noSets(k int) bestBySize { return slices.Repeat([]int{-1}, k+1) }

// raise takes in each set of the other list, with more vertices and edges added.
func (best bestBySize) raise(other bestBySize, vertices, edges int) {
	for j := 0; j+vertices < len(best); j++ {
		if other[j] >= 0 {
			best[j+vertices] = max(best[j+vertices], other[j]+edges)
		}
	}
}

// bySizes returns the optima of a tree of cliques for 0 to k vertices.
func bySizes(shape gen.Shape, k int, variant spec.Variant) bestBySize {
	// inside[i][c] is for the sets at and below clique i that hold c of its vertices,
	// none of them its parent's, and leaves out the edges among those c.
	inside, optima := make([][]bestBySize, len(shape)), noSets(k)
	for i, clique := range shape {
		for c := range min(clique.Private, k) + 1 {
			inside[i] = append(inside[i], noSets(k))
			inside[i][c][c] = 0
		}
	}
	for i, clique := range slices.Backward(shape) {
		for c, sets := range inside[i] {
			optima.raise(sets, 0, c*(c-1)/2)
		}
		if i == 0 {
			break
		}
		before := inside[clique.Parent]
		after := make([]bestBySize, len(before)+clique.Intersection)
		for c := range after {
			after[c] = noSets(k)
		}
		for a := range clique.Intersection + 1 {
			offer := noSets(k)
			for c, sets := range inside[i] {
				if a > 0 || c == 0 || variant == spec.Unrestricted {
					offer.raise(sets, a, c*(c-1)/2+c*a)
				}
			}
			for j, edges := range offer {
				for c := 0; edges >= 0 && c < len(before); c++ {
					after[c+a].raise(before[c], j, edges)
				}
			}
		}
		inside[clique.Parent] = after
	}
	return optima
}

var variants = []spec.Variant{spec.Unrestricted, spec.Connected}

// randomShape draws an intersection and private vertices for each of t cliques.
func randomShape(seed uint64, t int, parent func(i int) int, intersection, private []int) gen.Shape {
	rng := gen.Rand(seed)
	pick := func(sizes []int) int { return sizes[rng.IntN(len(sizes))] }
	shape := gen.Shape{{Parent: -1, Private: pick(private)}}
	for i := 1; i < t; i++ {
		shape = append(shape, gen.Clique{Parent: parent(i), Intersection: pick(intersection), Private: pick(private)})
	}
	return shape.Valid()
}

func inRow(i int) int   { return i - 1 }
func atCentre(int) int  { return 0 }
func inPairs(i int) int { return (i - 1) / 2 }

func TestTheReferenceAgreesWithTheOracle(t *testing.T) {
	for seed := range uint64(30) {
		shape := randomShape(seed, 6, []func(int) int{inRow, atCentre, inPairs}[seed%3], []int{1, 1, 2}, []int{0, 0, 1, 4})
		for _, variant := range variants {
			for k, want := range bySizes(shape, shape.N(), variant) {
				s, err := oracle.TwinOptimum(shape.Graph(), k, variant)
				wantEdges(t, shape.Graph(), k, variant, want, s, err)
			}
		}
	}
}

// wantEdges checks an algorithm's answer. A want of -1 asks for no solution.
func wantEdges(t *testing.T, g *spec.Graph, k int, variant spec.Variant, want int, s spec.Solution, err error) {
	t.Helper()
	if want < 0 && errors.Is(err, spec.ErrNoSolution) {
		return
	}
	if edges, checkErr := g.Check(s, k, variant); err != nil || checkErr != nil || edges != want {
		t.Fatalf("n=%d, k=%d, connected %t: got %d edges, %v, %v; want %d", g.N(), k, variant, edges, err, checkErr, want)
	}
}

// largeForests are each large in another way.
func largeForests() map[string][]gen.Shape {
	forests := map[string][]gen.Shape{
		"long":      {randomShape(1, 200, inRow, []int{1, 1, 2}, []int{0, 0, 0, 0, 1, 9})},
		"branching": {randomShape(2, 100, inPairs, []int{1, 1, 2}, []int{0, 0, 1, 9})},
		"star":      {randomShape(3, 45, atCentre, []int{1, 2}, []int{1, 2, 5})},
		"fat":       {randomShape(4, 4, atCentre, []int{34, 37}, []int{1, 35})},
		"fat path":  {randomShape(5, 4, inRow, []int{34, 37}, []int{2, 35})},
	}
	for seed := range uint64(70) {
		forests["scattered"] = append(forests["scattered"], randomShape(seed, 1+int(seed%3), inRow, []int{1, 2}, []int{0, 1, 2, 5}))
	}
	return forests
}

// forestBySizes returns the trees side by side, shuffled, and the optima for every size.
func forestBySizes(shapes []gen.Shape, variant spec.Variant) (*spec.Graph, bestBySize) {
	var trees []*spec.Graph
	for _, shape := range shapes {
		trees = append(trees, shape.Graph())
	}
	g := gen.Shuffle(gen.Union(trees...), 1)
	optima := noSets(g.N())
	optima[0] = 0
	for _, shape := range shapes {
		before := slices.Clone(optima)
		for j, edges := range bySizes(shape, shape.N(), variant) {
			if variant == spec.Connected {
				optima[j] = max(optima[j], edges)
			} else {
				optima.raise(before, j, edges)
			}
		}
	}
	return g, optima
}

func TestMergeOnLargeForestsAtEverySize(t *testing.T) {
	for name, shapes := range largeForests() {
		t.Run(name, func(t *testing.T) {
			for _, variant := range variants {
				g, optima := forestBySizes(shapes, variant)
				for _, k := range []int{g.N(), g.N() / 2} {
					table, err := exact.NewMergeTable(forest(t, g), k, exact.MergeOptions{Variant: variant})
					if err != nil {
						t.Fatal(err)
					}
					for j, want := range optima[:k+1] {
						if got := table.Value(j); max(int(got), -1) != want {
							t.Fatalf("%d vertices of %d, connected %t: the table has %v, want %d", j, k, variant, got, want)
						}
						s, err := table.Solution(j)
						wantEdges(t, g, j, variant, want, s, err)
					}
				}
			}
		})
	}
}

func TestTheorem2OnLargeTrees(t *testing.T) {
	for _, c := range []struct {
		shape gen.Shape
		ks    []int
	}{
		{randomShape(1, 60, inRow, []int{1, 2}, []int{0, 0, 1, 9}), []int{40, 130}},
		{randomShape(2, 7, inPairs, []int{1}, []int{1, 20, 36}), []int{45, 80}},
		{randomShape(3, 3, inRow, []int{34}, []int{34}), []int{135}},
	} {
		tree, err := c.shape.Tree()
		if err != nil {
			t.Fatal(err)
		}
		for _, k := range c.ks {
			s, err := exact.Theorem2(tree, k)
			wantEdges(t, tree.Graph(), k, spec.Unrestricted, bySizes(c.shape, k, spec.Unrestricted)[k], s, err)
		}
	}
}

// The last cliques of each star are the ones to take.
func TestStarAlgorithmsOnLargeStars(t *testing.T) {
	for _, c := range []struct {
		solve    func(*spec.Star, int) (spec.Solution, error)
		prime, b int // b is that of the first 36 exterior cliques
		last     []int
		ks       []int
	}{
		{exact.Trivial, 0, 1, []int{45}, []int{46}},
		{exact.Lemma1, 5, 2, []int{36, 38}, []int{78, 100, 130}}, // C0 is the largest clique
		{exact.Lemma2, 0, 38, []int{45, 47}, []int{70, 94}},      // the optimum has little of C0
	} {
		shape, sizes := gen.Shape{{Parent: -1, Private: c.prime}}, []int{}
		for _, b := range append(slices.Repeat([]int{c.b}, 36), c.last...) {
			shape, sizes = append(shape, gen.Clique{Intersection: 1, Private: b}), append(sizes, 1, b)
		}
		star := claimtest.Star(t, c.prime, sizes...)
		for _, k := range c.ks {
			s, err := c.solve(star, k)
			wantEdges(t, star.Graph(), k, spec.Unrestricted, bySizes(shape, k, spec.Unrestricted)[k], s, err)
		}
	}
}

// The optimum is one exterior clique, so it has all of one intersection and none of the other.
func TestMergeTracesALopsidedJoin(t *testing.T) {
	for _, private := range [][2]int{{60, 1}, {1, 60}} {
		g := gen.Shape{
			{Parent: -1, Private: 1}, {Intersection: 1}, // the root, and the centre
			{Parent: 1, Intersection: 40, Private: private[0]}, {Parent: 1, Intersection: 40, Private: private[1]},
		}.Graph()
		s, err := exact.Merge(forest(t, g), 100, exact.MergeOptions{})
		wantEdges(t, g, 100, spec.Unrestricted, 100*99/2, s, err)
	}
}

// Theorem2 itself would answer from the centre, without a table.
func TestTheorem2TracesACliqueWithManyChildren(t *testing.T) {
	tree, err := spec.RecognizeTree(gen.Shuffle(randomShape(1, 40, atCentre, []int{1}, []int{2}).Graph(), 1))
	if err != nil {
		t.Fatal(err)
	}
	table, err := exact.NewTheorem2Table(tree, 3)
	if err != nil {
		t.Fatal(err)
	}
	wantEdges(t, tree.Graph(), 3, spec.Unrestricted, 3, table.Solution(), nil)
}
