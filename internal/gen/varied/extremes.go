package varied

import (
	"math/rand/v2"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// LeastExtreme is the fewest vertices that [Extremes] takes.
const LeastExtreme = 16

// mostDense is the most vertices in a clique, or in a graph that has nearly all edges.
const mostDense = 1100

// Extremes lists, in random order, kinds of graph of the class on n vertices. In
// each, one measure is nearly as large as n allows. Random draws seldom go so far.
func Extremes(rng *rand.Rand, class gen.Class, n int) (sources []Source) {
	all := extremeTrees(class)
	if class == gen.Any {
		all = append(all, extremeGraphs...)
	}
	for _, at := range rng.Perm(len(all)) {
		if k := all[at]; k.most == 0 || n <= k.most {
			sources = append(sources, dice{rng}.source(k, n))
		}
	}
	return sources
}

// spare is how many of n vertices go to a small part with optima of its own, so
// that no short cut settles the graph.
func spare(n int) int { return min(max(n/8, 3), 36) }

// withSmallPart grows s to n vertices by a chain of cliques on its last one, if the class allows.
func (d dice) withSmallPart(class gen.Class, s gen.Shape, n int) gen.Shape {
	if class == gen.Star || n-s.N() < 2 {
		return d.fill(s, n)
	}
	return hang(s, len(s)-1, d.largeLeaves(gen.Path, n-s.N()-1), 1)
}

// oneGiant has a small tree, and one set that takes all other vertices.
func (d dice) oneGiant(class gen.Class, n int) gen.Shape {
	s := d.largeLeaves(class, min(d.between(8, 10+d.scale(0, 30)), n))
	if i := d.IntN(len(s)); i > 0 && d.oneIn(3) {
		s[i].Intersection += n - s.N()
	} else {
		s[i].Private += n - s.N()
	}
	return s
}

func extremeTrees(class gen.Class) []kind {
	// These build on the smallest shape of a skeleton.
	filled := func(name string, most int, bare func(n int) skeleton) kind {
		return kind{name: name, family: ofCliques, most: most, build: func(d dice, n int) *spec.Graph {
			return d.withSmallPart(class, bare(n-spare(n)).shape(), n).Graph()
		}}
	}
	// These are a path of three cliques, where a few sets share nearly all vertices.
	swollen := func(name string, sets func(s gen.Shape) []*int) kind {
		return kind{name: name, family: ofCliques, most: mostDense, build: func(d dice, n int) *spec.Graph {
			s := path(3).shape()
			for i, large := s.N(), sets(s); i < n-spare(n); i++ {
				*large[i%len(large)]++
			}
			return d.withSmallPart(class, s, n).Graph()
		}}
	}
	kinds := []kind{
		swollen("largest-leaf", func(s gen.Shape) []*int { return []*int{&s[0].Private} }),
		swollen("largest-centre", func(s gen.Shape) []*int { return []*int{&s[1].Private} }),
		swollen("thickest-intersection", func(s gen.Shape) []*int { return []*int{&s[1].Intersection} }),
		swollen("two-thick-intersections", func(s gen.Shape) []*int { return []*int{&s[1].Intersection, &s[2].Intersection} }),
		swollen("two-large-cliques", func(s gen.Shape) []*int { return []*int{&s[0].Private, &s[2].Private} }),
	}
	if class != gen.Path {
		kinds = append(kinds, filled("most-neighbours", 2*mostDense, func(n int) skeleton { return star(n/2 + 1) }))
	}
	if class != gen.Star {
		kinds = append(kinds, filled("longest-chain", 0, func(n int) skeleton { return path(n - 1) }))
	}
	if class.OfCliques() == gen.Tree {
		kinds = append(kinds, filled("most-branches", 0, func(n int) skeleton { return full(n*2/3, 2) }))
	}
	return kinds
}

// decorated adds the spare vertices to a graph.
func decorated(build func(n int) *spec.Graph) func(dice, int) *spec.Graph {
	return func(d dice, n int) *spec.Graph {
		g := build(n - spare(n))
		s := &sketch{g.N(), gen.Edges(g)}
		// The small part shares one vertex with the rest.
		s.place(d.largeLeaves(gen.Tree, spare(n)+1).Graph(), append(s.fresh(spare(n)), d.IntN(g.N())))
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

var extremeGraphs = []kind{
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
		return where(n, func(u, v int) bool { return u/2 != v/2 || v >= spare(n) })
	}},
}
