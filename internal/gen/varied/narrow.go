package varied

import (
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// These graphs are narrow, so elimination solves them at any size. Those of
// [gen.Family.Random] each have one typical form; these vary in every measure.

// largestPiece keeps the edges of a very large graph within memory.
const largestPiece = 300

func (d dice) plainTree(n int) *spec.Graph { return d.skeleton(gen.Tree, n).sketch().graph() }

func (d dice) block(n int) *spec.Graph  { return d.blocks(n, min(n/2, largestPiece), complete) }
func (d dice) cactus(n int) *spec.Graph { return d.blocks(n, n-1, cycle) }

// blocks makes a tree of pieces that meet in single vertices. Each adds most vertices at most.
func (d dice) blocks(n, most int, piece func(n int) *spec.Graph) *spec.Graph {
	s := sketch{n: 1}
	if n == 1 {
		return s.graph()
	}
	if !d.oneIn(3) {
		most = min(most, 10)
	}
	sizes := d.sizes(n-1, most)
	members, cuts := make([][]int, len(sizes)), d.scale(1, most+1)
	for i, parent := range d.skeleton(gen.Tree, len(sizes)) {
		cut := 0
		if parent >= 0 {
			cut = members[parent][d.IntN(min(cuts, len(members[parent])))]
		}
		members[i] = append(s.fresh(sizes[i]), cut)
		s.place(piece(sizes[i]+1), members[i])
	}
	return s.graph()
}

// kTree joins each new vertex to most of a clique that is there already. The
// result is a k-tree, another chordal graph, or a subgraph of one.
func (d dice) kTree(n int) *spec.Graph {
	width, uneven, lost := d.between(2, 3+d.scale(0, 4)), d.oneIn(2), d.scale(0, 4)
	s, bags := sketch{n: n}, make([][]int, n)
	for v, parent := range d.skeleton(gen.Tree, n) {
		var bag []int
		if v > 0 {
			bag = slices.Clone(bags[parent])
		}
		for len(bag) > width || uneven && len(bag) > 1 && d.oneIn(3) {
			// The oldest member goes most often, or else a few vertices would meet nearly all.
			at := d.scale(0, len(bag)-2)
			bag = slices.Delete(bag, at, at+1)
		}
		for _, u := range bag {
			if d.IntN(10) >= lost {
				s.join(u, v)
			}
		}
		bags[v] = append(bag, v)
	}
	return s.graph()
}

// grid may have holes and diagonals, and may be rolled into a tube.
func (d dice) grid(n int) *spec.Graph {
	width, holes, diagonals := d.between(2, 6), d.scale(0, 4), d.scale(0, 16)*d.IntN(2)
	tube := width <= 4 && d.oneIn(4)
	s := sketch{n: n}
	for v := range n {
		if v%width > 0 && d.IntN(16) >= holes {
			s.join(v-1, v)
		}
		if v >= width && d.IntN(16) >= holes {
			s.join(v-width, v)
		}
		if v >= width && v%width > 0 && d.IntN(16) < diagonals {
			s.join(v-width-1, v)
		}
		if tube && v%width == width-1 {
			s.join(v-width+1, v)
		}
	}
	return s.graph()
}

// cograph runs from threshold graphs, where one vertex is split off at a time, to even splits.
func (d dice) cograph(n int) *spec.Graph {
	var s sketch
	lopsided, joins, joinUpTo := d.oneIn(3), d.between(2, 6), max(d.scale(1, 4*n), n/4)
	var build func(vertices []int)
	build = func(vertices []int) {
		if len(vertices) < 2 {
			return
		}
		cut := d.between(1, len(vertices)-1)
		if lopsided {
			cut = d.scale(1, len(vertices)/4)
		}
		if (cut < 3 || len(vertices) <= joinUpTo) && d.IntN(8) < joins {
			s.joinAll(vertices[:cut], vertices[cut:])
		}
		build(vertices[:cut])
		build(vertices[cut:])
	}
	build(s.fresh(n))
	return s.graph()
}

// hereditary makes each new vertex a leaf on an earlier one, or its twin.
func (d dice) hereditary(n int) *spec.Graph {
	weights := []int{d.between(2, 8), d.scale(0, 6), d.scale(0, 6)}
	s, neighbors := sketch{n: n}, make([][]int, n)
	for v, u := range d.skeleton(gen.Tree, n) {
		switch move := d.weighted(weights...); {
		case v == 0:
		case move == 0 || v == 1:
			neighbors[v] = []int{u}
		case move == 1:
			neighbors[v] = slices.Clone(neighbors[u])
		default:
			neighbors[v] = append(slices.Clone(neighbors[u]), u)
		}
		for _, w := range neighbors[v] {
			neighbors[w] = append(neighbors[w], v)
			s.join(w, v)
		}
	}
	return s.graph()
}

// treeAndEdges adds a few edges that reach anywhere, or many that close short cycles.
func (d dice) treeAndEdges(n int) *spec.Graph {
	tree := d.skeleton(gen.Tree, n)
	s := tree.sketch()
	if d.oneIn(2) {
		for range d.scale(1, min(n, 24)) {
			s.join(d.IntN(n), d.IntN(n))
		}
		return s.graph()
	}
	g, reach := s.graph(), d.between(2, 6)
	for range d.scale(1, n) {
		u := d.IntN(n)
		s.join(u, d.walk(g, u, reach))
	}
	return s.graph()
}

// walk returns where so many random steps from v end.
func (d dice) walk(g *spec.Graph, v, steps int) int {
	for ; steps > 0 && g.Degree(v) > 0; steps-- {
		v = oneOf(d, slices.Collect(g.Neighbors(v)))
	}
	return v
}

// subdivided joins a few vertices by many paths, so it has long cycles and few short ones.
func (d dice) subdivided(n int) *spec.Graph {
	var s sketch
	ends := s.fresh(min(d.between(2, 8), n))
	for range d.scale(0, 2*len(ends)) {
		s.join(oneOf(d, ends), oneOf(d, ends))
	}
	for _, length := range d.sizes(n-s.n, max(n/4, 1)) {
		last := oneOf(d, ends)
		for _, v := range s.fresh(length) {
			s.join(last, v)
			last = v
		}
		s.join(last, oneOf(d, ends))
	}
	return s.graph()
}
