package varied

import (
	"slices"

	"github.com/dks/dks/internal/gen"
)

// pushed spends some of the n vertices on a skeleton, and the rest on a few pushes.
func (d dice) pushed(class gen.Class, n int) gen.Shape {
	bare := n * 2 / d.between(2, 3+d.scale(0, min(n/2, 24)))
	if d.oneIn(5) {
		bare = d.measure(3, n)
	}
	return d.fill(d.bare(class, min(max(bare, 4), n)), n)
}

// bare returns a skeleton's smallest shape, of nearly n vertices and no more.
func (d dice) bare(class gen.Class, n int) gen.Shape {
	for cliques := max(n-1, 1); ; {
		s := d.skeleton(class, cliques).shape()
		if s.N() <= n {
			return s
		}
		cliques = max(cliques*n/s.N(), 1)
	}
}

// fill grows s to n vertices.
func (d dice) fill(s gen.Shape, n int) gen.Shape {
	for _, vertices := range d.split(n-s.N(), d.between(1, 4)) {
		d.push(s, vertices)
	}
	return s
}

// push adds vertices to one measure, in one part of the tree.
func (d dice) push(s gen.Shape, vertices int) {
	where, measure := d.part(s), d.weighted(4, 4, 1, 2)
	if measure == 3 {
		level(s, where, vertices)
		return
	}
	var sets []*int
	for _, i := range where {
		if measure != 1 || i == 0 && len(where) == 1 {
			sets = append(sets, &s[i].Private)
		}
		if measure != 0 && i > 0 {
			sets = append(sets, &s[i].Intersection)
		}
	}
	d.deal(sets, vertices)
}

// part picks some cliques, at least one.
func (d dice) part(s gen.Shape) []int {
	degrees, one := s.Degrees(), d.IntN(len(s))
	hub := slices.Index(degrees, slices.Max(degrees))
	if d.oneIn(2) {
		one = hub
	}
	rule := oneOf(d, []func(i int) bool{
		func(int) bool { return true },
		func(int) bool { return true },
		func(i int) bool { return degrees[i] == 1 },
		func(i int) bool { return degrees[i] > 1 },
		func(i int) bool { return i == one },
		func(i int) bool { return s[i].Parent == one },
		func(i int) bool { return i >= one },
	})
	var where []int
	for i := range s {
		if rule(i) {
			where = append(where, i)
		}
	}
	if len(where) == 0 {
		return []int{one}
	}
	if d.oneIn(3) {
		d.Shuffle(len(where), func(i, j int) { where[i], where[j] = where[j], where[i] })
		where = where[:d.scale(1, len(where))]
	}
	return where
}

// deal shares vertices among sets: evenly, at random, in a ramp, or mostly to a few.
func (d dice) deal(sets []*int, vertices int) {
	style, count := d.IntN(5), len(sets)
	for turn := range vertices {
		switch style {
		case 0:
			*sets[turn%count]++
		case 1, 2:
			*oneOf(d, sets)++
		case 3:
			*sets[max(d.IntN(count), d.IntN(count))]++
		default:
			set := oneOf(d, sets)
			*set++
			sets = append(sets, set, set)
		}
	}
}

// level gives private vertices to the smallest of some cliques. Cliques of one
// size that differ in all else are hard to choose between.
func level(s gen.Shape, where []int, vertices int) {
	sizes := s.Sizes()
	for height := 1; vertices > 0; height++ {
		for _, i := range where {
			if sizes[i] < height && vertices > 0 {
				s[i].Private, sizes[i], vertices = s[i].Private+1, sizes[i]+1, vertices-1
			}
		}
	}
}

// largeLeaves has leaves about as large as the cliques within, or larger. An
// optimum then takes part of an inner clique, or falls into pieces.
func (d dice) largeLeaves(class gen.Class, n int) gen.Shape {
	if class == gen.Tree && d.oneIn(2) {
		class = gen.Star
	}
	s := d.bare(class, min(d.scale(5, n/2), n))
	s = d.fill(s, s.N()+d.scale(0, (n-s.N())/2))
	var leaves []int
	for i, degree := range s.Degrees() {
		if degree < 2 && (len(leaves) < 2 || !d.oneIn(3)) {
			leaves = append(leaves, i)
		}
	}
	level(s, leaves, (n-s.N())*d.between(6, 8)/8)
	return d.fill(s, n)
}
