package varied

import (
	"iter"
	"math/rand/v2"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// LeastExtreme is the fewest vertices that [Extremes] takes.
const LeastExtreme = 16

// mostDense is the most vertices in a clique, or in a graph that has nearly all edges.
const mostDense = 1100

// Extremes yields graphs of the class on n vertices, in each of which one measure
// is nearly as large as n allows. Random draws seldom go so far. The order is random.
func Extremes(rng *rand.Rand, class gen.Class, n int) iter.Seq[Graph] {
	return func(yield func(Graph) bool) {
		for _, at := range rng.Perm(len(extremes)) {
			k := extremes[at]
			if (k.most == 0 || n <= k.most) && (k.family == ofCliques || class == gen.Any) {
				if g := k.build(dice{rng}, n); class.Has(g) && !yield(Graph{g, k.name, string(k.family)}) {
					return
				}
			}
		}
	}
}

// spare is how many of n vertices go to other measures, so that the choice is not trivial.
func spare(n int) int { return 3 + n/32 }

// filled builds on the smallest shape of a skeleton.
func filled(bare func(n int) skeleton) func(dice, int) *spec.Graph {
	return func(d dice, n int) *spec.Graph { return d.fill(bare(n-spare(n)).shape(), n).Graph() }
}

// swollen is a path of three cliques, where a few sets share nearly all vertices.
func swollen(sets func(s gen.Shape) []*int) func(dice, int) *spec.Graph {
	return func(d dice, n int) *spec.Graph {
		s := d.fill(path(3).shape(), 4+spare(n))
		for i, large := s.N(), sets(s); i < n; i++ {
			*large[i%len(large)]++
		}
		return s.Graph()
	}
}

// decorated adds the spare vertices to a graph.
func decorated(build func(n int) *spec.Graph) func(dice, int) *spec.Graph {
	return func(d dice, n int) *spec.Graph {
		g := build(n - spare(n))
		s := &sketch{g.N(), gen.Edges(g)}
		s.place(complete(4), append(s.fresh(3), d.IntN(g.N())))
		d.attach(s, n-s.n)
		return s.graph()
	}
}

// hubs joins the first vertices to all others, and those in runs of a given length.
func hubs(count, run int) func(n int) *spec.Graph {
	return func(n int) *spec.Graph {
		var s sketch
		s.joinAll(s.fresh(count), s.fresh(n-count))
		for v := count + 1; v < n; v++ {
			if (v-count)%run > 0 {
				s.join(v-1, v)
			}
		}
		return s.graph()
	}
}

var extremes = []kind{
	{name: "most-neighbours", family: ofCliques, most: 2 * mostDense, build: filled(func(n int) skeleton { return star(n/2 + 1) })},
	{name: "longest-chain", family: ofCliques, build: filled(func(n int) skeleton { return path(n - 1) })},
	{name: "most-branches", family: ofCliques, build: filled(func(n int) skeleton { return full(n*2/3, 2) })},
	{name: "largest-leaf", family: ofCliques, most: mostDense, build: swollen(func(s gen.Shape) []*int { return []*int{&s[2].Private} })},
	{name: "largest-centre", family: ofCliques, most: mostDense, build: swollen(func(s gen.Shape) []*int { return []*int{&s[1].Private} })},
	{name: "thickest-intersection", family: ofCliques, most: mostDense,
		build: swollen(func(s gen.Shape) []*int { return []*int{&s[1].Intersection} })},
	{name: "two-thick-intersections", family: ofCliques, most: mostDense,
		build: swollen(func(s gen.Shape) []*int { return []*int{&s[1].Intersection, &s[2].Intersection} })},
	{name: "two-large-leaves", family: ofCliques, most: mostDense,
		build: swollen(func(s gen.Shape) []*int { return []*int{&s[0].Private, &s[2].Private} })},

	{name: "most-leaves", family: gen.Block, build: decorated(hubs(1, 1))},
	{name: "most-blocks", family: gen.Block, build: decorated(hubs(1, 2))},
	{name: "most-common-neighbours", family: gen.Sparse, build: decorated(hubs(2, 1))},
	{name: "widest-fan", family: gen.KTree, build: decorated(hubs(1, spec.MaxVertices))},
	{name: "longest-cycle", family: gen.Sparse, build: decorated(cycle)},
	{name: "most-isolated", family: mixed, build: decorated(func(n int) *spec.Graph { return gen.MustGraph(n, nil) })},
	{name: "most-components", family: mixed, build: decorated(func(n int) *spec.Graph {
		return where(n, func(u, v int) bool { return u/2 == v/2 })
	})},
	{name: "largest-biclique", family: blowUp, most: mostDense, build: decorated(func(n int) *spec.Graph { return hubs(n/2, 1)(n) })},
	{name: "nearly-complete", family: gen.Cograph, most: mostDense, build: func(_ dice, n int) *spec.Graph {
		return where(n, func(u, v int) bool { return u/2 != v/2 || v >= 2*spare(n) })
	}},
}
