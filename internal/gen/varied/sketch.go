package varied

import (
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// A sketch is a graph in the making. Loops and repeated edges are dropped at the end.
type sketch struct {
	n     int
	edges [][2]int
}

func (s *sketch) join(u, v int) { s.edges = append(s.edges, [2]int{u, v}) }

func (s *sketch) graph() *spec.Graph { return gen.MustGraph(s.n, s.edges) }

// fresh adds so many vertices, and lists them.
func (s *sketch) fresh(count int) []int {
	vertices := make([]int, count)
	for i := range vertices {
		vertices[i] = s.n + i
	}
	s.n += count
	return vertices
}

// place puts a copy of g on the vertices.
func (s *sketch) place(g *spec.Graph, vertices []int) {
	for u, v := range g.Edges() {
		s.join(vertices[u], vertices[v])
	}
}

func (s *sketch) joinAll(these, those []int) {
	for _, u := range these {
		for _, v := range those {
			s.join(u, v)
		}
	}
}

// where returns the graph on n vertices that has each edge u < v which passes the test.
func where(n int, has func(u, v int) bool) *spec.Graph {
	s := sketch{n: n}
	for v := range n {
		for u := range v {
			if has(u, v) {
				s.join(u, v)
			}
		}
	}
	return s.graph()
}

func complete(n int) *spec.Graph { return where(n, func(_, _ int) bool { return true }) }

func cycle(n int) *spec.Graph {
	s := sketch{n: n}
	for v := range n {
		s.join(v, (v+1)%n)
	}
	return s.graph()
}

func (k skeleton) sketch() *sketch {
	s := &sketch{n: len(k)}
	for v := 1; v < len(k); v++ {
		s.join(k[v], v)
	}
	return s
}
