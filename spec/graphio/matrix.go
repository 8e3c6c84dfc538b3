package graphio

import (
	"slices"
	"strings"

	"github.com/dks/dks/spec"
)

// A matrixShape places a square adjacency matrix within a table.
type matrixShape struct {
	body
	size  int
	top   []string // the names above the columns, or nil
	side  int      // 1 if each row starts with a name or a row number
	sorts bool     // that is one of those above, in any order
}

// plainMatrix returns the shape of a matrix without names, which may follow a
// line with its size, or have its rows numbered.
func (t *table) plainMatrix() matrixShape {
	b, first := t.body, t.head[0]
	if t.count > 1 && t.head[1].isWide() && len(first.cells) < min(3, len(t.head[1].cells)) && every(first.cells, func(c cell) bool { return c == cell(len(t.head[1].cells)) }) {
		b = t.below(1)
	} else if len(first.cells) == t.count+1 && t.count > 2 && t.isUnique(0) {
		return matrixShape{body: b, size: t.count, side: 1}
	}
	return matrixShape{body: b, size: len(b.head[0].cells)}
}

// traits reports whether every row holds size numbers, and describes them.
func (m matrixShape) traits() (numeric, binary, symmetric, hollow bool) {
	binary, symmetric, hollow = true, true, true
	var above []record
	numeric = m.every(func(r *record) bool {
		ok := len(r.cells)-m.side <= m.size && r.width-m.side >= m.size
		for i, j := len(above), 0; ok && j < m.size; j++ {
			x, isNumber := r.value(m.side + j)
			ok = isNumber || r.kind(m.side+j) == emptyCell && m.top != nil && m.side == 1
			binary, hollow = binary && (x == 0 || x == 1), hollow && (i != j || x == 0)
			if symmetric && j < i && i < m.size {
				y, _ := above[j].value(m.side + i)
				symmetric = x == y
			}
		}
		above = append(above, *r)
		return ok && (binary || len(above) <= m.size)
	})
	return numeric, numeric && binary, numeric && symmetric, numeric && hollow
}

// isMatrix reports whether a shape is square, and unlike a list of edges with
// a weight or two.
func (t *table) isMatrix(m matrixShape) bool {
	if m.size < 2 || m.count != m.size {
		return false
	}
	numeric, binary, symmetric, hollow := m.traits()
	if m.size == 2 && t.forced != Matrix {
		return binary && symmetric && hollow
	}
	return binary || symmetric && (hollow || m.size > 3) || m.size > 4 && hollow || numeric && t.forced == Matrix
}

// isNearMatrix reports whether a table may be a matrix, although it is none for certain.
func (t *table) isNearMatrix(m matrixShape) bool {
	if _, most := t.widths(); most < 3 || m.count < 2 || m.side == 1 && t.hasUnitWeights() {
		return false
	}
	numeric, binary, _, hollow := m.traits()
	return numeric && m.count == m.size && m.side == 0 && (hollow || m.size > 4) || binary || hollow && m.count > 2 && m.size > 4 ||
		m.every(func(r *record) bool { return slices.Max(r.cells) <= 1 })
}

// findNamedMatrix looks below any titles for a matrix with names along its top,
// its side or both, and skips those titles if it finds one.
func (t *table) findNamedMatrix() (matrixShape, bool) {
	for i, r := range t.head[:min(t.count, maxPreamble+1)] {
		if m, ok := t.namedMatrix(t.below(i)); ok {
			t.skipTitles(i, false)
			return m, true
		}
		if t.options.Header == HeaderNo || !slices.ContainsFunc(r.texts(mostColumns), isWord) || r.isWide() && !isLabel(r.raw()) && t.recurs(r.at(0)) {
			break
		}
	}
	return matrixShape{}, false
}

func (t *table) namedMatrix(all body) (matrixShape, bool) {
	names, rest := all.head[0].texts(maxCells), all.below(1)
	corner := names[0] == ""
	_, known := knownEnds(names[:min(len(names), mostColumns)], endNames)
	for _, m := range []matrixShape{{rest, len(names), names, 0, false}, {rest, len(names) - 1, names[1:], 1, true}, {rest, len(names), names, 1, true}} {
		place := places(m.top)
		if _, empty := place[""]; empty || len(place) < m.size || rest.count == 0 || rest.count > 2*m.size || t.options.Header == HeaderNo {
			continue
		}
		matched := func(r *record) bool { _, ok := place[r.at(0)]; return ok }
		numeric, binary, symmetric, hollow := m.traits()
		square, titled := t.isMatrix(m), !known && (corner || every(m.top, isWord))
		worded := slices.ContainsFunc(m.top, isWord) && (corner || m.size > 1 && every(m.top, isWord))
		// pandas heads a table of edges, too, with numbers after an empty corner.
		numbered := corner && rest.count <= m.size && (m.size == 1 || m.size > 4 || m.top[0] != "0") || square && (corner || m.size > 2 && (!isNumber(names[0]) || m.size == len(names) || isCounting(m.top, 1)))
		switch {
		case m.side == 0:
			if square && (!known || t.forced == Matrix) && (every(names, isWord) || m.size > 2 && every(names, isWhole) && (binary || symmetric && hollow)) {
				return m, true
			}
		case rest.head[0].width > m.size && (t.delimited() || rest.head[0].width == m.size+1) && (worded && (corner || numeric) || numbered) && rest.every(matched):
			return m, true
		case titled && square && rest.numbersRows(0) && !isCounting(mapped(m.top, func(name string) string { return strings.TrimPrefix(name, "X") }), int(rest.head[0].cells[0])):
			m.sorts = false
			return m, true
		case titled && square && (symmetric && hollow || rest.numbersRows(0)) && rest.every(func(r *record) bool { return !matched(r) || place[r.at(0)] == int32(r.line-rest.head[0].line) }):
			m.top, m.sorts = nil, false // R turns "Port Ash" into Port.Ash, and 1 into X1, but only on top
			return m, true
		case titled && m.size > 2 && (binary && !rest.numbersRows(0) || numeric && worded && !rest.atMost(rest.count/2, matched)):
			return m, true // to be refused: its sides differ
		}
	}
	m := matrixShape{body: all, size: len(names) - 1, side: 1}
	return m, all.isWords(0) && t.isMatrix(m)
}

func places(names []string) map[string]int32 {
	place := make(map[string]int32, len(names))
	for i, name := range names {
		place[name] = int32(i)
	}
	return place
}

// readMatrix reads an edge wherever an entry is neither zero nor empty.
func (t *table) readMatrix(m matrixShape) (*draft, error) {
	d := &draft{format: Matrix, n: m.size, mirrored: true, naming: naming{words: m.top}}
	line, done := m.head[0].line, 0
	if err := t.checkCounts(line, int64(m.size), 0); err != nil {
		return nil, err
	}
	place := places(m.top) // of each name that has no row yet
	for r := range m.rows {
		u, name := int32(done), r.at(0)
		if line, done = r.line, done+1; done > m.size {
			return nil, lineError(line, "the matrix has %d columns, and this is one row too many; an adjacency matrix is square, so correct it or choose another --format", m.size)
		} else if len(r.cells)-m.side > d.n || r.width-m.side < d.n {
			return nil, lineError(line, "the row has %s, and the matrix has %d columns; correct it, or choose another --format", plural(len(r.cells)-m.side, "entry", "entries"), d.n)
		} else if at, ok := place[name]; m.side == 1 && m.top == nil {
			d.naming.words = append(d.naming.words, strings.Clone(name))
		} else if m.sorts && !ok {
			return nil, lineError(line, "the row %s is a repeat, or has no column of that name; an adjacency matrix has the same names along its top and its side", quote(name))
		} else if m.sorts {
			u = at
			delete(place, name)
		}
		for i := m.side; i < len(r.cells); i++ {
			if x, ok := r.value(i); !ok && r.kind(i) != emptyCell {
				return nil, lineError(line, "the entry %s is not a number; write 0 where there is no edge", quote(r.at(i)))
			} else if x != 0 {
				d.add(u, int32(i-m.side))
				d.weighted = d.weighted || x != 1
			}
		}
	}
	if done < m.size {
		return nil, lineError(line, "the matrix has %d columns, but ends after %s; it is truncated, or needs another --format", m.size, plural(done, "row", "rows"))
	} else if name, twice := repeatedName(d.naming.words); twice {
		return nil, lineError(line, "two rows of the matrix are named %s; give each its own name", quote(name))
	}
	d.verify = d.noteAsymmetry
	return d, nil
}

func (d *draft) noteAsymmetry(g *spec.Graph) error {
	if d.repeats(g) != g.M() {
		d.notef("the matrix is not symmetric; an entry in either direction was read as an edge")
	}
	return nil
}
