// Package gen makes instances: from sizes, from a seed and from a fuzzer's
// bytes. It links no test library, so the dks command can use it.
package gen

import (
	"slices"

	"github.com/dks/dks/spec"
)

// A Clique is one entry of the lists that [spec.NewTree] takes.
type Clique struct{ Parent, Intersection, Private int }

// A Shape is a tree of cliques by its sizes. The first clique has parent -1.
type Shape []Clique

// ShapeOf returns the sizes of a tree, its root first.
func ShapeOf(tree *spec.Tree) Shape {
	var s Shape
	for i := tree.T(); i >= 1; i-- {
		s = append(s, Clique{tree.T() - tree.Parent(i), len(tree.F(i)), len(tree.D(i))})
	}
	s[0] = Clique{-1, 0, s[0].Private + 1}
	return s
}

// N returns the number of vertices.
func (s Shape) N() int {
	n := 0
	for _, c := range s {
		n += c.Intersection + c.Private
	}
	return n
}

// Sizes returns the size of each clique.
func (s Shape) Sizes() []int {
	sizes := make([]int, len(s))
	for i, c := range s {
		sizes[i] += c.Intersection + c.Private
		if i > 0 {
			sizes[c.Parent] += c.Intersection
		}
	}
	return sizes
}

// Degrees returns how many cliques each clique meets.
func (s Shape) Degrees() []int {
	degrees := make([]int, len(s))
	for i := 1; i < len(s); i++ {
		degrees[i]++
		degrees[s[i].Parent]++
	}
	return degrees
}

// Valid returns a copy in which each leaf has the private vertex that it needs.
func (s Shape) Valid() Shape {
	s = slices.Clone(s)
	for i, degree := range s.Degrees() {
		if degree < 2 {
			s[i].Private = max(s[i].Private, 1)
		}
	}
	return s
}

// Trim returns a valid shape of the same class with at most maxN ≥ 1 vertices.
func (s Shape) Trim(maxN int) Shape {
	for s = s.Valid(); s.N() > maxN; s = s.Valid() {
		largest := &s[0].Private
		for i := range s {
			for _, size := range []*int{&s[i].Intersection, &s[i].Private} {
				if *size > *largest {
					largest = size
				}
			}
		}
		if *largest > 2 || len(s) <= 3 && *largest > 1 {
			*largest--
		} else {
			s = s[:len(s)-1]
		}
	}
	return s
}

// From returns the same tree with the given clique first.
func (s Shape) From(root int) Shape {
	out, source := Shape{{-1, 0, s[root].Private}}, []int{root}
	for at := 0; at < len(out); at++ {
		for h, c := range s {
			if slices.Contains(source, h) {
				continue
			}
			switch here := source[at]; {
			case c.Parent == here:
				out, source = append(out, Clique{at, c.Intersection, c.Private}), append(source, h)
			case s[here].Parent == h:
				out, source = append(out, Clique{at, s[here].Intersection, c.Private}), append(source, h)
			}
		}
	}
	return out
}

// Tree builds the shape.
func (s Shape) Tree() (*spec.Tree, error) {
	parent, intersection, private := make([]int, len(s)), make([]int, len(s)), make([]int, len(s))
	for i, c := range s {
		parent[i], intersection[i], private[i] = c.Parent, c.Intersection, c.Private
	}
	return spec.NewTree(parent, intersection, private)
}

// Graph builds a shape that the caller knows to be valid and within the limits.
func (s Shape) Graph() *spec.Graph {
	tree, err := s.Tree()
	if err != nil {
		panic(err)
	}
	return tree.Graph()
}
