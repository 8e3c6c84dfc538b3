package graphio

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dks/dks/spec"
)

// A matrix is the outcome of reading some rows as an adjacency matrix.
type matrix struct {
	draft
	body
	side      int   // 1 if each row starts with a name or a row number
	matched   bool  // each of those is a name on top, so the rows may be in any order
	symmetric bool  // as far as it was read
	numeric   bool  // each row that was read has n numbers
	fault     error // why it is no adjacency matrix
}

// tryMatrix reads an edge wherever an entry is neither zero nor empty.
func (t *table) tryMatrix(b body, n, side int, top []string) *matrix {
	m := &matrix{draft: draft{format: Matrix, n: n, mirrored: true, naming: naming{words: top}}, body: b, side: side, symmetric: true}
	place := make(map[string]int, len(top))
	for i, name := range top {
		place[name] = i
	}
	m.matched = side == 1 && b.count <= 2*n && b.every(func(r *record) bool { _, ok := place[r.at(0)]; return ok })
	m.verify, m.fault = m.noteAsymmetry, cmp.Or(t.checkCounts(b.head[0].line, int64(n), 0), m.readRows(place))
	return m
}

func (m *matrix) readRows(place map[string]int) error {
	var above []record
	var names []string
	for r := range m.rows {
		u := len(above)
		if m.numeric = len(r.cells)-m.side <= m.n && r.width-m.side >= m.n; !m.numeric {
			return lineError(r.line, "the row has %s, and the matrix has %d columns; correct it, or choose another --format", plural(len(r.cells)-m.side, "entry", "entries"), m.n)
		} else if u == m.n {
			return lineError(r.line, "the matrix has %d columns, and this is one row too many; an adjacency matrix is square, so correct it or choose another --format", m.n)
		} else if m.matched {
			u = place[r.at(0)]
		}
		for v := range m.n {
			x, ok := r.value(m.side + v)
			if m.numeric = ok || r.kind(m.side+v) == emptyCell; !m.numeric {
				return lineError(r.line, "the entry %s is not a number; write 0 where there is no edge", quote(r.at(m.side+v)))
			} else if x != 0 {
				m.add(int32(u), int32(v))
				m.weighted = m.weighted || x != 1
			}
			if m.symmetric && v < len(above) {
				y, _ := above[v].value(m.side + len(above))
				m.symmetric = x == y
			}
		}
		above, names = append(above, *r), append(names, strings.Clone(r.at(0)))
	}
	if len(above) < m.n {
		return lineError(m.last, "the matrix has %d columns, but ends after %s; it is truncated, or needs another --format", m.n, plural(len(above), "row", "rows"))
	} else if name, twice := repeatedName(names); twice && m.side == 1 {
		return lineError(m.last, "two rows of the matrix are named %s; give each its own name", quote(name))
	} else if m.side == 1 && !m.matched && !m.keepsTop(names) {
		m.naming.words = names
	}
	return nil
}

// keepsTop reports whether the side only numbers the rows, below real names.
// R turns "Port Ash" into Port.Ash, and 1 into X1, but only on top.
func (m *matrix) keepsTop(side []string) bool {
	return m.naming.words != nil && m.naming.words[0] != "X"+side[0] && m.numbersRows(0)
}

// isCertain reports whether the rows are square, and unlike a list of edges with a weight or two.
func (m *matrix) isCertain() bool {
	binary, hollow := !m.weighted, m.loops == 0
	if m.n < 3 {
		return m.fault == nil && m.n == 2 && binary && m.symmetric && hollow
	}
	return m.fault == nil && (binary || m.symmetric && (hollow || m.n > 3) || m.n > 4 && hollow)
}

// isNear reports whether the rows may be a matrix, although they are none for certain.
func (m *matrix) isNear() bool {
	return m.most > 2 && m.count > 1 && (m.fault == nil && m.side == 0 && (m.loops == 0 || m.n > 4) ||
		m.numeric && m.loops == 0 && m.count > 2 && m.n > 4 || m.every(func(r *record) bool { return slices.Max(r.cells[min(m.side, len(r.cells)-1):]) <= 1 }))
}

// plainMatrix tries a matrix without names on top, which may follow a line with
// its size, or have its rows numbered.
func (t *table) plainMatrix() *matrix {
	first := t.head[0].cells
	if t.count > 1 && len(first) < min(3, len(t.head[1].cells)) && every(first, func(c cell) bool { return c == cell(len(t.head[1].cells)) }) {
		return t.tryMatrix(t.below(1), len(t.head[1].cells), 0, nil)
	} else if len(first) == t.count+1 && (t.isWords(0) || t.count > 2 && t.isUnique(0)) {
		return t.tryMatrix(t.body, t.count, 1, nil)
	}
	return t.tryMatrix(t.body, len(first), 0, nil)
}

// namedMatrix returns the matrix that the rows hold with names along its top, its side or both, or nil.
func (t *table) namedMatrix(all body) *matrix {
	names, rest := all.head[0].texts(maxCells), all.below(1)
	if t.hasColumns() || t.forced != "" && t.forced != Matrix || rest.count == 0 {
		return nil
	}
	corner, forced := names[0] == "", t.forced == Matrix
	_, known := knownEnds(names, endNames)
	for _, shape := range []struct{ side, skip int }{{0, 0}, {1, 1}, {1, 0}} {
		top := names[shape.skip:]
		if _, twice := repeatedName(top); twice || slices.Contains(top, "") || rest.count > 2*len(top) || t.options.Header == HeaderNo {
			continue
		}
		m, worded := t.tryMatrix(rest, len(top), shape.side, top), every(top, isWord)
		square, plain := m.isCertain() || forced && m.fault == nil, m.symmetric && m.loops == 0
		switch {
		case m.side == 0:
			if square && (!known || forced) && (worded || m.n > 2 && every(top, isWhole) && (plain || !m.weighted)) {
				return m
			}
		case m.matched && corner && rest.head[0].width > m.n: // pandas heads a table of edges, too, with numbers after an empty corner
			if square || rest.count <= m.n && (m.n == 1 || m.n > 4) || top[0] != "0" {
				return m
			}
		case m.matched && (worded && m.numeric && m.n > 1 || square && m.n > 2 && (!isNumber(names[0]) || shape.skip == 0 || isCounting(top, 1))):
			return m
		case known || !corner && !worded:
		case square && (plain || rest.numbersRows(0)):
			return m
		case m.n > 2 && m.numeric && (!m.weighted && !rest.numbersRows(0) || worded && slices.Contains(top, rest.head[0].at(0))):
			m.fault = rest.head[0].errorf("starts rows that are named otherwise than the columns; an adjacency matrix has the same names along its top and its side")
			return m
		}
	}
	if m := t.tryMatrix(all, len(names)-1, 1, nil); all.isWords(0) && m.isCertain() {
		return m
	}
	return nil
}

func (d *draft) noteAsymmetry(g *spec.Graph) error {
	if d.repeats(g) != g.M() {
		d.notef("the matrix is not symmetric; an entry in either direction was read as an edge")
	}
	return nil
}
