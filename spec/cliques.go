package spec

import "slices"

// none marks a missing clique.
const none = -1

// A cover is a list of distinct maximal cliques with no vertex in three. It is
// flat, because a file of one line can declare millions of isolated vertices.
type cover struct {
	members []int32 // clique i is members[start[i]:start[i+1]], in increasing order
	start   []int32
	holders [][2]int32 // the cliques that hold each vertex, or none
}

func newCover(n int) *cover {
	c := &cover{make([]int32, 0, n), make([]int32, 1, n+1), make([][2]int32, n)}
	for v := range c.holders {
		c.holders[v] = [2]int32{none, none}
	}
	return c
}

func (c *cover) size() int { return len(c.start) - 1 }

func (c *cover) clique(i int) []int32 { return c.members[c.start[i]:c.start[i+1]] }

// list returns a fresh slice with the vertices of clique i.
func (c *cover) list(i int) []int {
	list := make([]int, len(c.clique(i)))
	for at, v := range c.clique(i) {
		list[at] = int(v)
	}
	return list
}

// add appends a maximal clique, unless that would put a vertex in three.
func (c *cover) add(clique []int) *Witness {
	for _, v := range clique {
		switch h := &c.holders[v]; {
		case h[0] == none:
			h[0] = int32(c.size())
		case h[1] == none:
			h[1] = int32(c.size())
		default:
			return &Witness{ThreeCliques, v, [][]int{c.list(int(h[0])), c.list(int(h[1])), slices.Clone(clique)}}
		}
		c.members = append(c.members, int32(v))
	}
	c.start = append(c.start, int32(len(c.members)))
	return nil
}

// other returns the second clique that holds the vertex v of clique i, or none.
func (c *cover) other(v, i int) int { return int(c.holders[v][0]+c.holders[v][1]) - i }

// covers reports whether a listed clique holds both u and v.
func (c *cover) covers(u, v int) bool {
	for _, i := range c.holders[v] {
		if i != none && (i == c.holders[u][0] || i == c.holders[u][1]) {
			return true
		}
	}
	return false
}

// coverEdges finds maximal cliques until every edge and vertex lies in one.
//
// Growing a clique costs about the degrees of its vertices, and the search
// stops as soon as a vertex is met a third time, so the whole is linear in
// n + m apart from sorting. If the cliques found overlap without a cycle, the
// graph has no other maximal clique: pairwise adjacent vertices would then
// share one of these.
func coverEdges(g *Graph) (*cover, *Witness) {
	c := newCover(g.N())
	var scratch []int32
	for v := range g.N() {
		if g.Degree(v) == 0 {
			c.add([]int{v})
		}
		for _, u := range g.neighbors(v) {
			if int(u) < v || c.covers(int(u), v) {
				continue
			}
			scratch = append(scratch[:0], g.neighbors(v)...)
			if w := c.add(g.grow(v, u, scratch)); w != nil {
				return nil, w
			}
		}
	}
	return c, nil
}

// grow extends the edge from v to u to a maximal clique. It overwrites
// common, which starts as the neighbours of v.
func (g *Graph) grow(v int, u int32, common []int32) []int {
	common = intersect(common, g.neighbors(int(u)))
	clique := append(make([]int, 0, 2+len(common)), v, int(u))
	for len(common) > 0 {
		w := int(common[0])
		clique = append(clique, w)
		common = intersect(common, g.neighbors(w))
	}
	slices.Sort(clique)
	return clique
}

// intersect keeps the members of a that b has too. Both are sorted.
func intersect(a, b []int32) []int32 {
	kept := a[:0]
	for _, x := range a {
		for len(b) > 0 && b[0] < x {
			b = b[1:]
		}
		if len(b) > 0 && b[0] == x {
			kept = append(kept, x)
		}
	}
	return kept
}

// meets returns the cliques that clique i meets, in increasing order. It
// overwrites scratch.
func (c *cover) meets(i int, scratch []int) []int {
	scratch = scratch[:0]
	for _, v := range c.clique(i) {
		if h := c.other(int(v), i); h != none {
			scratch = append(scratch, h)
		}
	}
	slices.Sort(scratch)
	return slices.Compact(scratch)
}

// graphOf returns the graph on n vertices whose maximal cliques are the given
// ones, which the caller built to overlap as a forest.
func graphOf(n int, cliques [][]int) (*Graph, *cover, error) {
	c := newCover(n)
	for _, clique := range cliques {
		c.add(clique)
	}
	var m int64
	for i, clique := range cliques {
		m += int64(len(clique)) * int64(len(clique)-1) / 2
		earlier := int64(0) // only the parent comes before a clique and meets it
		for _, v := range clique {
			if int(c.holders[v][0]) != i {
				earlier++
			}
		}
		m -= earlier * (earlier - 1) / 2
	}
	if err := checkSize(int64(n), m); err != nil {
		return nil, nil, err
	}
	g := &Graph{make([]int32, n+1), make([]int32, 0, 2*m)}
	var closed []int
	for v, h := range c.holders {
		closed = append(closed[:0], cliques[h[0]]...)
		if h[1] != none {
			closed = append(closed, cliques[h[1]]...)
			slices.Sort(closed)
		}
		for _, u := range slices.Compact(closed) {
			if u != v {
				g.adj = append(g.adj, int32(u))
			}
		}
		g.start[v+1] = int32(len(g.adj))
	}
	return g, c, nil
}
