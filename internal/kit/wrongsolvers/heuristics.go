package wrongsolvers

import (
	"slices"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// These solvers do what they were meant to do. The idea is wrong.

// A choice is a set of vertices, with each vertex's number of neighbours in it.
type choice struct {
	g       *spec.Graph
	in, out []int
	inside  []int
}

func newChoice(n int, edges [][2]int) *choice {
	c := &choice{g: gen.MustGraph(n, edges), inside: make([]int, n)}
	for v := range n {
		c.out = append(c.out, v)
	}
	return c
}

// flip moves a vertex into the set or out of it.
func (c *choice) flip(v int) {
	from, to, change := &c.out, &c.in, +1
	if slices.Contains(c.in, v) {
		from, to, change = &c.in, &c.out, -1
	}
	*from, *to = slices.DeleteFunc(*from, func(u int) bool { return u == v }), append(*to, v)
	for u := range c.g.Neighbors(v) {
		c.inside[u] += change
	}
}

func (c *choice) byInside(u, v int) int { return c.inside[u] - c.inside[v] }
func (c *choice) byDegree(u, v int) int { return c.g.Degree(u) - c.g.Degree(v) }

// peel removes a vertex of least degree until k are left.
func peel(n int, edges [][2]int, k int) []int {
	c := newChoice(n, edges)
	for v := range n {
		c.flip(v)
	}
	for len(c.in) > k {
		c.flip(slices.MinFunc(c.in, c.byInside))
	}
	return c.in
}

// grow starts from a vertex of highest degree, and adds whichever brings most edges.
func grow(n int, edges [][2]int, k int) []int { return grown(n, edges, k).in }

func grown(n int, edges [][2]int, k int) *choice {
	c := newChoice(n, edges)
	for by := c.byDegree; len(c.in) < k; by = c.byInside {
		c.flip(slices.MaxFunc(c.out, by))
	}
	return c
}

// localSearch improves on grow by swaps of one vertex, while any gains an edge.
func localSearch(n int, edges [][2]int, k int) []int {
	c := grown(n, edges, k)
	for c.swap() {
	}
	return c.in
}

func (c *choice) swap() bool {
	for _, u := range c.in {
		for _, v := range c.out {
			if gain := c.inside[v] - c.inside[u]; gain > 1 || gain == 1 && !c.g.HasEdge(u, v) {
				c.flip(u)
				c.flip(v)
				return true
			}
		}
	}
	return false
}

// highestDegrees takes the k vertices with the most neighbours.
func highestDegrees(n int, edges [][2]int, k int) []int {
	c := newChoice(n, edges)
	slices.SortStableFunc(c.out, c.byDegree)
	return c.out[n-k:]
}

// largestCliques takes cliques by decreasing size, wherever they lie.
func largestCliques(n int, edges [][2]int, k int) []int {
	var s []int
	for _, v := range slices.Concat(cliquesOf(n, edges)...) {
		if len(s) < k && !slices.Contains(s, v) {
			s = append(s, v)
		}
	}
	return s
}

// wholeCentre uses Lemma 1 on every star, though the optimum may hold only part of C0.
func wholeCentre(n int, edges [][2]int, k int) []int {
	if star, err := spec.RecognizeStar(gen.MustGraph(n, edges)); err == nil && star.M() > 2 && k >= star.Size(0) {
		return must(exact.Lemma1(star, k))
	}
	return Right(n, edges, k)
}
