package graphio

import (
	"cmp"
	"fmt"

	"github.com/dks/dks/spec"
)

// counts returns the numbers of a row that has from two to most of them.
func (r *record) counts(most int) ([]int64, bool) {
	if len(r.cells) < 2 || len(r.cells) > most {
		return nil, false
	}
	numbers := mapped(r.texts(most), func(text string) int64 { n, _ := whole(text); return n })
	return numbers, every(r.texts(most), isWhole)
}

// A tally is the outcome of reading a table with its first row as "n m" or
// "n m k".
type tally struct {
	draft
	line   int
	n, m   int64
	rows   int   // after the count line
	faults int   // rows that are no edge between vertices in range
	fault  error // the first of them
	zero   bool  // some row names the vertex 0
	last   bool  // some row names the vertex n
	echoed bool  // some row names m
	top    int64 // the largest vertex
	runsOn bool  // the next row starts with n too, as in a sorted list of edges
	gaveUp bool  // the faults were too many to read on
}

// tallyCounted reads on through faults, to tell a damaged counted file from an
// edge list, until they are common.
func (t *table) tallyCounted(b body, counts []int64) *tally {
	c := &tally{draft: draft{format: Counted}, line: t.head[0].line, n: counts[0], m: counts[1]}
	if len(counts) == 3 {
		c.k, c.hasK = int(min(counts[2], spec.MaxEdges)), true
	}
	c.runsOn = b.count > 0 && b.head[0].cells[0] == t.head[0].cells[0] && c.n < c.m
	least, most := b.widths()
	labelled := t.forced != "" || least == most && least > len(counts) && (b.isWords(2) || b.isWords(most-1)) // so later columns may hold anything
	c.gaveUp = !b.every(func(r *record) bool {
		c.rows++
		if err := c.readRow(r, labelled); err != nil {
			c.faults++
			c.fault = cmp.Or(c.fault, err)
		}
		return c.faults == 0 || t.forced == "" && c.faults <= 8+c.rows/10
	})
	return c
}

func (c *tally) readRow(r *record, labelled bool) error {
	u, okU := r.whole(0)
	v, okV := r.whole(1)
	if !okU || !okV || !labelled && (len(r.cells) > 3 || len(r.cells) > 2 && r.kind(2) > numberCell) {
		return r.errorf(`is not an edge "u v" or "u v w"; correct it, or check whether the file is truncated`)
	} else if !c.weighted && r.kind(2) <= numberCell {
		w, _ := r.value(2)
		c.weighted = w != 1
	}
	c.top = max(c.top, u, v)
	c.echoed = c.echoed || u == c.m || v == c.m
	if max(u, v) > c.n || c.n == 0 {
		return lineError(r.line, "vertex %d is out of range: line %d declares %s; correct one or the other", max(u, v), c.line, plural(c.n, "vertex", "vertices"))
	}
	zero, last := min(u, v) == 0, max(u, v) == c.n
	if c.zero, c.last = c.zero || zero, c.last || last; c.zero && last || c.last && zero {
		return lineError(r.line, "the vertices 0 and %d are both named, so one is out of range: line %d declares %d; number them all from 0 or all from 1", c.n, c.line, c.n)
	}
	c.add(int32(u), int32(v))
	return nil
}

func (c *tally) fits() bool { return c.faults == 0 && int64(c.rows) == c.m }

// problem says why the file is not a counted file.
func (c *tally) problem(s *source) error {
	if err := cmp.Or(s.checkCounts(c.line, c.n, c.m), c.fault); err != nil || c.fits() {
		return err
	}
	return countError(c.line, c.m, c.rows, "edge", "edges")
}

// finish numbers the vertices of a file without a problem. If neither 0 nor n
// is in an edge, both numberings give the same graph, and the choice only
// names one isolated vertex: from 0 under "n m k", which is what solvers are
// sent, and from 1 under "n m", as in the published collections.
func (c *tally) finish() *draft {
	d := &c.draft
	d.n = int(c.n)
	if c.last || !c.zero && c.m > 0 && !d.hasK {
		d.naming.base = 1
		d.renumber(func(v int32) int32 { return v - 1 })
	}
	if !c.zero && !c.last && c.m > 0 {
		d.notef("no edge names the vertex 0 or %d, so the vertices were numbered from %d; that decides only the name of one isolated vertex", c.n, d.naming.base)
	}
	return d
}

// countLines returns "n m" or "n m k" from the first row, or n and m from the
// first two, and the rows below them.
func (t *table) countLines() (counts []int64, rest body, ok bool) {
	if n, ok := t.head[0].whole(0); ok && t.count > 2 && !t.head[0].isWide() && t.lastWidth[1] == t.head[1].line {
		m, ok := t.head[1].whole(0)
		return []int64{n, m}, t.below(2), ok && (t.forced != "" || m == int64(t.count-2) && m > 1 || m > n && n > 2)
	}
	counts, ok = t.head[0].counts(3)
	return counts, t.below(1), ok
}

func (t *table) forceCounted() (*draft, error) {
	counts, rest, ok := t.countLines()
	if !ok {
		return nil, t.head[0].errorf(`is not a count line "n m" or "n m k"; add one, or name another format with --format`)
	}
	c := t.tallyCounted(rest, counts)
	if err := c.problem(t.source); err != nil {
		return nil, err
	}
	return c.finish(), nil
}

// tryCountLine tests whether the first row counts the rest, as in a counted or
// a METIS file. It returns the reading that fits exactly or else the fault of
// one that is likelier than an edge list.
func (t *table) tryCountLine() (*draft, error) {
	const asCounts = "line %d was read as the numbers of vertices and edges, since they fit the rest; --format counted confirms that, and --format edges reads it as data"
	first := t.head[0]
	metis, nearMETIS := t.tryMETIS()
	c := &tally{gaveUp: true, faults: 1}
	counts, rest, ok := t.countLines()
	if ok && (metis == nil || first.at(2) != metisPlain) {
		c = t.tallyCounted(rest, counts)
	} else if n, ok := first.whole(0); ok && n > 2 && t.count > 2 && t.lastWidth[1] == first.line && t.below(1).every(func(r *record) bool { return len(r.cells) == len(t.head[1].cells) }) {
		// A number alone, above edges, may count the vertices or the edges.
		if c := t.tallyCounted(rest, []int64{n, int64(rest.count)}); c.fits() && (c.last || c.zero && c.top == n-1) {
			t.guessf("line %d was read as the number of vertices, since it fits the rest; --format edges reads it as a vertex", first.line)
			return c.finish(), c.problem(t.source)
		} else if c.fits() || n == int64(rest.count) && !t.recurs(first.at(0)) {
			return nil, first.errorf(`may be a vertex, or a count of vertices or edges; write the counts as "n m", or choose --format edges`)
		}
	}
	least, most := rest.widths()
	distinct := least == most && least > 0 && least != len(first.cells) // the first row stands out
	switch {
	case !distinct && int64(c.k) > c.n && c.n != c.m && metis == nil:
		return nil, nearMETIS // the third number is no k
	case c.fits() && metis != nil:
		return t.countedOrMETIS(c, metis, asCounts)
	case metis != nil:
		if least == most || most < 3 {
			t.guessf("line %d was read as the header of a METIS file, since it fits the rest; --format metis confirms that, and --format edges reads it as an edge", first.line)
		}
		return metis, nil
	case c.fits() && !distinct && t.delimited() && t.hasExtension(".csv"):
		t.guessf("line %d was read as an edge, since the file is named .csv; --header no confirms that, and --format counted reads it as the numbers of vertices and edges, which fit the rest", first.line)
		return nil, nil
	case c.fits() && c.problem(t.source) == nil:
		if !distinct || !first.isWide() {
			t.guessf(asCounts, first.line)
		}
		return c.finish(), nil
	case c.hasK && c.faults == 0 && !c.zero && c.n == c.m && c.k == c.rows && c.rows > 1 && c.n <= int64(t.maxVertices):
		t.guessf(`line %d was read as "rows columns entries" of a Matrix Market file without its banner; --format mtx confirms that, and --format edges reads it as an edge`, first.line)
		c.hasK, c.format, c.last = false, MTX, true
		return c.finish(), nil
	case c.fits(), !c.gaveUp && c.isDamaged(t.source, distinct) && (nearMETIS == nil || least == most):
		return nil, fmt.Errorf("%w (if %s on line %d is no count but data, choose --format edges)", c.problem(t.source), quote(first.raw()), first.line)
	case nearMETIS == nil && !c.gaveUp && c.top <= int64(t.maxVertices) && c.isPossible() && (c.faults == 0 || int64(c.rows) == c.m):
		t.guessf("line %d was read as data, since as numbers of vertices and edges it does not fit the rest; --header no confirms that; if it is those, the file is truncated or damaged, and --format counted shows where", first.line)
	}
	return nil, nearMETIS
}

// isPossible reports whether a simple graph has these counts.
func (c *tally) isPossible() bool { return c.n > 1<<31 || c.m <= c.n*(c.n-1)/2 }

// isDamaged reports whether the first row is a count line, although the rest
// does not fit it. Each test is one that an edge list meets only by a rare
// accident.
func (c *tally) isDamaged(s *source, distinct bool) bool {
	few := c.faults <= 1+c.rows/10 && 2*c.faults < c.rows
	switch {
	case c.n > int64(s.maxVertices) && c.top <= int64(s.maxVertices) && c.faults == 0:
		return true // a huge first number above small vertices
	case !few:
		return false
	case distinct, c.rows > 5 && c.faults == 0 && (int64(c.rows) == 2*c.m && c.top >= c.n-1 || int64(c.rows) == c.n && c.top < c.n-1 && (c.m == c.top || c.m == c.top+1)):
		return true // also if each edge is listed twice, or m comes before n
	case !c.isPossible():
		return false
	case int64(c.rows) == c.m:
		return c.rows >= 8 // the count of edges is right, and few are faulty
	case c.top > c.n, c.runsOn:
		return false
	}
	// n bounds every vertex but m, or the row is an edge that touches no other.
	return c.m > c.n+1 && c.rows > 1 || c.rows >= 4 && int64(c.rows) < c.m && !c.echoed && !c.last
}

// countedOrMETIS chooses when both fit, as they do for a graph of cycles.
func (t *table) countedOrMETIS(c *tally, metis *draft, asCounts string) (*draft, error) {
	counted := c.finish()
	if err := counted.build(); err != nil {
		return nil, err
	}
	same := counted.graph.M() == metis.graph.M()
	for u, v := range counted.graph.Edges() {
		same = same && metis.graph.HasEdge(u, v)
	}
	named := t.hasExtension(".graph", ".metis", ".chaco")
	switch simple := int64(counted.graph.M()) == c.m; {
	case named || !simple:
		t.guessf("line %d was read as the header of a METIS file; --format metis confirms that, and --format counted reads each line after it as an edge", c.line)
		return metis, nil
	case same:
		t.guessf(asCounts, c.line)
		return counted, nil
	}
	return nil, lineError(c.line, "each line after this one may be an edge, or the neighbours of a vertex; choose --format counted or --format metis")
}
