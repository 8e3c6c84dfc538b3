package varied

import (
	"math/bits"
	"sort"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// A solver saves most work where a graph repeats itself, and a bound that is one
// short shows only where nothing is left over. Random draws are almost never so neat.

// uniform has the same sizes all along each level, and often on every level. It
// has as many vertices as fit in n.
func (d dice) uniform(class gen.Class, n int) gen.Shape {
	if n < 9 {
		return d.pushed(class, n)
	}
	tiers, root := make([]tier, d.scale(1, 3)), d.scale(0, n/8)*d.IntN(2)
	for i := range tiers {
		tiers[i] = tier{d.scale(1, 5), max(d.scale(0, min(n/8, 16)), 1), d.scale(0, min(n/4, 24))}
	}
	depth, chain := d.scale(1, 4), class == gen.Path || class == gen.Tree && d.oneIn(5)
	if class == gen.Star {
		depth = 1
	}
	// One number is free, and takes up the vertices: the length of a chain, or else the children on one level.
	free := d.IntN(depth)
	build := func(size int) gen.Shape {
		if chain {
			return layered(root, size, func(at int) tier { t := tiers[at%len(tiers)]; t.children = 1; return t })
		}
		return layered(root, depth, func(at int) tier {
			t := tiers[at%len(tiers)]
			if at == free {
				t.children = size
			}
			return t
		})
	}
	size := sort.Search(n, func(size int) bool { return build(size+1).N() > n })
	switch {
	case size < 2:
		return d.uniform(class, n)
	case d.oneIn(4):
		return d.tweak(class, build(size))
	}
	return build(size)
}

// A tier is one level of a uniform tree: how many cliques hang on each of the level above, and their sizes.
type tier struct{ children, intersection, private int }

func layered(root, depth int, tierAt func(level int) tier) gen.Shape {
	s, first := gen.Shape{{Parent: -1, Private: root}}, 0
	for level := range depth {
		t, end := tierAt(level), len(s)
		for ; first < end; first++ {
			for range t.children {
				s = append(s, gen.Clique{Parent: first, Intersection: t.intersection, Private: t.private})
			}
		}
	}
	return s.Valid()
}

// symmetric is one of the graphs that textbooks name, with at most n vertices.
func (d dice) symmetric(n int) *spec.Graph {
	side, small := d.scale(1, min(n/3, 6)), min(n, d.between(16, 32))
	switch d.IntN(7) {
	case 0: // complete, with equal parts taken out
		side = d.scale(1, min(n/2, 100))
		return where(min(n, 200)/side*side, func(u, v int) bool { return u/side != v/side })
	case 1: // a hypercube
		return where(1<<(bits.Len(uint(small))-1), func(u, v int) bool { return bits.OnesCount(uint(u^v)) == 1 })
	case 2: // a rook's moves
		return where(small/side*side, func(u, v int) bool { return u/side == v/side || u%side == v%side })
	case 3: // a power of a cycle or of a path
		round := side < 4 && d.oneIn(2)
		return where(n, func(u, v int) bool { return v-u <= side || round && n-(v-u) <= side })
	case 4: // a prism, or one of Petersen's graphs
		if half, step := n/2, d.between(1, 2); half > 0 {
			return where(2*half, func(u, v int) bool {
				gap := 1 + u/half*(step-1)
				return v-u == half || u/half == v/half && (v-u == gap || v-u == half-gap)
			})
		}
	case 5: // a ring of cliques, each tied to the next
		size := min(side+2, n)
		all := n / size * size
		return where(all, func(u, v int) bool { return u/size == v/size || v-u == 1 || v-u == all-1 })
	}
	// a book or a windmill: equal cliques on one spine
	spine := min(d.between(1, 3), n)
	return where(spine+(n-spine)/side*side, func(u, v int) bool { return u < spine || (u-spine)/side == (v-spine)/side })
}

// lookAlikes has a few pieces with the same degrees and other edges, apart or on one hub.
func (d dice) lookAlikes(n int) *spec.Graph {
	if n < 13 {
		return d.components(n)
	}
	size := min(d.between(6, 6+d.scale(0, 40)), (n-1)/2)
	draw := dice.treeAndEdges // which stays narrow when it is rewired
	if size <= 12 {
		draw = oneOf(d, []func(dice, int) *spec.Graph{dice.regular, dice.randomEdges, dice.treeAndEdges, dice.plainTree})
	}
	model := draw(d, size)
	var s sketch
	hub := s.fresh(d.IntN(2))
	for range d.scale(2, (n-1)/size) {
		piece := model
		for range d.scale(0, 6) {
			piece = d.rewire(piece)
		}
		members := s.fresh(piece.N())
		s.place(piece, members)
		s.joinAll(hub, members[:1])
	}
	if rest := n - s.n; rest > size {
		g := d.components(rest)
		s.place(g, s.fresh(g.N()))
	}
	return s.graph()
}
