package gen

import (
	"iter"

	"github.com/dks/dks/spec"
)

// EveryGraph yields each graph on n vertices once, up to isomorphism. There are
// 12,346 on 8 vertices, and 274,668 on 9.
//
// A numbered graph is a list of rows, where row v has a bit for each earlier
// vertex, the first one highest. Of each graph it keeps the numbering with the
// greatest list. Every prefix of that is greatest too, so lists grow a row at a time.
func EveryGraph(n int) iter.Seq[*spec.Graph] {
	return func(yield func(*spec.Graph) bool) { rows{}.grow(n, yield) }
}

type rows []uint

func (r rows) grow(n int, yield func(*spec.Graph) bool) bool {
	if len(r) == n {
		return yield(r.graph())
	}
	for row := range uint(1) << len(r) {
		if next := append(r, row); next.greatest(make([]int, 0, n), 0) && !next.grow(n, yield) {
			return false
		}
	}
	return true
}

func (r rows) edge(u, v int) uint {
	u, v = min(u, v), max(u, v)
	return r[v] >> (v - 1 - u) & 1
}

// greatest reports whether no numbering that starts with these vertices gives a greater list.
func (r rows) greatest(first []int, used uint) bool {
	for v := range r {
		if used>>v&1 == 1 {
			continue
		}
		var row uint
		for _, u := range first {
			row = row<<1 | r.edge(u, v)
		}
		if own := r[len(first)]; row > own || row == own && !r.greatest(append(first, v), used|1<<v) {
			return false
		}
	}
	return true
}

func (r rows) graph() *spec.Graph {
	var edges [][2]int
	for v := range r {
		for u := range v {
			if r.edge(u, v) == 1 {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return MustGraph(len(r), edges)
}
