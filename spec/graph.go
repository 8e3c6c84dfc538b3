package spec

import (
	"fmt"
	"iter"
	"slices"
	_ "unsafe" // for go:linkname
)

// The largest graph that this module accepts. Every count of edges therefore
// fits in 32 bits with room to spare.
const (
	MaxVertices = 1 << 25
	MaxEdges    = 1 << 28
)

// A Graph is a simple undirected graph on the vertices 0 to N()-1.
// It never changes, so goroutines may share it.
type Graph struct {
	// The neighbours of v are adj[start[v]:start[v+1]], in increasing order.
	start []int32
	adj   []int32
}

// NewGraph returns the graph with n vertices and the given edges. It drops
// loops and merges repeated or reversed edges.
func NewGraph(n int, edges [][2]int) (*Graph, error) { return newGraph(n, edges) }

// newGraph32 is [NewGraph] for edges of half the size, in several lists.
// The readers reach it through graphio/internal/build.
//
//go:linkname newGraph32 github.com/dks/dks/spec.newGraph32
func newGraph32(n int, lists ...[][2]int32) (*Graph, error) { return newGraph(n, lists...) }

func newGraph[V int | int32](n int, lists ...[][2]V) (*Graph, error) {
	if n < 0 {
		return nil, fmt.Errorf("a graph cannot have %d vertices", n)
	}
	var m int64
	for _, edges := range lists {
		m += int64(len(edges))
	}
	if err := checkSize(int64(n), m); err != nil {
		return nil, err
	}
	start := make([]int32, n+1)
	for _, edges := range lists {
		for _, e := range edges {
			u, v := int(e[0]), int(e[1])
			if u < 0 || u >= n || v < 0 || v >= n {
				return nil, fmt.Errorf("edge %d-%d has an end outside a graph of %d vertices numbered from 0", u, v, n)
			}
			if u != v {
				start[u]++
				start[v]++
			}
		}
	}
	for v := range n {
		start[v+1] += start[v]
	}
	// Each start[v] marks the end of v's list, and moves to its beginning.
	adj := make([]int32, start[n])
	for _, edges := range slices.Backward(lists) { // so that edges in order give lists in order
		for i := len(edges) - 1; i >= 0; i-- {
			if u, v := edges[i][0], edges[i][1]; u != v {
				start[u]--
				adj[start[u]] = int32(v)
				start[v]--
				adj[start[v]] = int32(u)
			}
		}
	}
	kept := adj[:0]
	for v := range n {
		list, last := adj[start[v]:start[v+1]], int32(-1)
		sortNeighbors(list)
		start[v] = int32(len(kept))
		for _, u := range list {
			if u != last {
				kept, last = append(kept, u), u
			}
		}
	}
	start[n] = int32(len(kept))
	return &Graph{start, kept}, nil
}

// sortNeighbors sorts a short list by insertion without a branch on its values,
// which on a large sparse graph takes about half the time of slices.Sort.
func sortNeighbors(list []int32) {
	if slices.IsSorted(list) {
		return
	} else if len(list) > 48 {
		slices.Sort(list)
		return
	}
	for i, x := range list {
		for j, y := range list[:i] {
			list[j], x = min(x, y), max(x, y)
		}
		list[i] = x
	}
}

func checkSize(n, m int64) error {
	if n > MaxVertices {
		return fmt.Errorf("%w: %d vertices, and a graph may have %d", ErrLimit, n, MaxVertices)
	}
	if m > MaxEdges {
		return fmt.Errorf("%w: %d edges, and a graph may have %d", ErrLimit, m, MaxEdges)
	}
	return nil
}

// N returns the number of vertices.
func (g *Graph) N() int { return max(len(g.start)-1, 0) }

// M returns the number of edges.
func (g *Graph) M() int { return len(g.adj) / 2 }

func (g *Graph) neighbors(v int) []int32 { return g.adj[g.start[v]:g.start[v+1]] }

// Degree returns the number of neighbours of the vertex v.
func (g *Graph) Degree(v int) int { return len(g.neighbors(v)) }

// Neighbors yields the neighbours of the vertex v in increasing order.
func (g *Graph) Neighbors(v int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, u := range g.neighbors(v) {
			if !yield(int(u)) {
				return
			}
		}
	}
}

// HasEdge reports whether an edge joins the vertices u and v.
func (g *Graph) HasEdge(u, v int) bool {
	if g.Degree(v) < g.Degree(u) {
		u, v = v, u
	}
	_, found := slices.BinarySearch(g.neighbors(u), int32(v))
	return found
}

// Edges yields each edge once, as u < v, in increasing order.
func (g *Graph) Edges() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for u := range g.N() {
			for _, v := range g.neighbors(u) {
				if u < int(v) && !yield(u, int(v)) {
					return
				}
			}
		}
	}
}
