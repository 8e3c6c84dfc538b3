package varied

import (
	"slices"

	"github.com/dks/dks/internal/gen"
)

// magnified enlarges a small tree in ways that keep the form of its optima. A
// delicate optimum, such as one that splits an intersection or skips a clique,
// is common in a small tree and rare in a large one. Here it comes to lie in a
// clique that is large, has many neighbours, or is far from the others.
func (d dice) magnified(class gen.Class, n int) gen.Shape {
	if n < 14 {
		return d.largeLeaves(class, n)
	}
	draw := oneOf(d, []func(dice, gen.Class, int) gen.Shape{dice.largeLeaves, dice.largeLeaves, dice.pushed, dice.unlikeParts})
	s := draw(d, class, d.between(7, min(n/2, 8+d.scale(0, 16))))
	s = d.multiply(s, n*d.between(3, 8)/8)
	for _, vertices := range d.split(n-s.N(), d.between(1, 3)) {
		switch {
		case class == gen.Star:
			s = d.sprout(s, []int{0}, vertices)
		case class == gen.Path || d.oneIn(3):
			s = stretch(s, d.between(1, len(s)), vertices)
		case d.oneIn(2):
			s = d.sprout(s, d.Perm(len(s)), vertices)
		default:
			s = d.sprout(s, d.part(s), vertices)
		}
	}
	if d.oneIn(2) {
		return s // what is left over would make a clique that outdoes these
	}
	return d.fill(s, n)
}

// multiply scales the sets of s up to at most n vertices. Sets of one vertex may stay so.
func (d dice) multiply(s gen.Shape, n int) gen.Shape {
	var sets []*int
	scaled, keepOnes := 0, d.oneIn(2)
	for i := range s {
		for _, set := range []*int{&s[i].Intersection, &s[i].Private} {
			if *set > 1 || *set == 1 && !keepOnes {
				sets, scaled = append(sets, set), scaled+*set
			}
		}
	}
	more := max(n-s.N(), 0)
	for _, set := range sets {
		*set += *set * more / scaled
	}
	return s
}

// sprout hangs up to so many single vertices on private vertices of some
// cliques. That raises their degrees, and changes no size.
func (d dice) sprout(s gen.Shape, where []int, vertices int) gen.Shape {
	each := d.between(1, slices.Max(s.Sizes()))
	for turn := 0; turn < each*len(where) && vertices > 0; turn++ {
		if i := where[turn%len(where)]; s[i].Private > 2 { // so that it may still be taken in part
			s[i].Private, vertices = s[i].Private-1, vertices-1
			s = append(s, gen.Clique{Parent: i, Intersection: 1, Private: 1})
		}
	}
	return s
}

// stretch puts a chain of so many edges above clique i, or after the last clique if i is len(s).
func stretch(s gen.Shape, i, vertices int) gen.Shape {
	if vertices < 2 {
		return s
	}
	chain, parent := make(gen.Shape, vertices), i-1
	if i == len(s) {
		chain = chain[1:]
	} else {
		parent = s[i].Parent
	}
	for at := range chain {
		chain[at], parent = gen.Clique{Parent: parent, Intersection: 1}, i+at
	}
	for h := i; h < len(s); h++ {
		if h == i {
			s[h].Parent = parent
		} else if s[h].Parent >= i {
			s[h].Parent += len(chain)
		}
	}
	return slices.Insert(s, i, chain...).Valid()
}
