package graphio

import (
	"io"
	"regexp"
	"slices"
	"strings"
)

// edgeListMark, as a comment above the data, says that a file is an edge list
// divided by blanks, with no title, header or count line.
const edgeListMark = "# dks edge list"

// A table is a file of rows that does not say which format it is in. It is
// read in three steps:
//
//  1. Split it into cells, all of them (separator.go, rows.go, grid.go).
//  2. Decide what the rows and columns are (read, header.go, columns.go, ends.go), by
//     tests on every row (survey.go).
//  3. Make the edges (edges.go, adjlist.go, matrix.go, counted.go, metis.go).
type table struct {
	*source
	body // the data, past any titles and header
	remarks

	header   *record
	comments []comment // the first few above the data, and the last below
	unended  bool      // the last line has no line end
}

type comment struct {
	line int
	text string
}

func readTable(s *source) (*draft, error) {
	t, err := newTable(s)
	if err != nil {
		return nil, err
	}
	if s.maybeLGL {
		t.guessf(`the lines that start with "# " were skipped as comments; --format edges confirms that, and --format lgl reads each as a vertex with its neighbours below`)
	}
	d, err := t.read()
	if err == nil {
		d.notes = append(t.notes, d.notes...)
	}
	return d, err
}

func newTable(s *source) (*table, error) {
	separator, first, err := findSeparator(s)
	if err != nil {
		return nil, err
	}
	t, g, r := &table{source: s}, &grid{separator: separator}, newRows(s.Finish(), separator)
	err = g.fill(r, first, func(line int, text []byte) {
		t.comments = append(t.comments[:min(len(t.comments), 50)], comment{line, string(trim(text[:min(len(text), 4096)]))})
	})
	t.body, t.unended = newBody(g), r.lines.End == ""
	if err == nil && !t.marked && len(t.comments) > 0 && t.hasHashNames() {
		g.hashNames = true
		t.body = newBody(g)
	}
	return t, err
}

// hasHashNames decides whether rows such as "#go,ann" are data or comments.
// They are data if such a name is in the second column too, or if several stand
// among the rows of a delimited table and none looks like a row put aside.
func (t *table) hasHashNames() bool {
	var first *record
	_, width := t.widths()
	among, aside := 0, false
	for r := range t.all {
		if t.count > 0 && r.flags >= hashed && r.line < t.head[0].line && !t.delimited() {
			continue
		} else if t.delimited() && r.kind(1) == wordCell && isHashName(r.at(1)) {
			return true
		} else if r.flags < hashed || len(r.cells) < max(width, 2) || !t.delimited() && len(r.cells) > width {
			continue
		} else if name := r.at(0); t.names(1).words[name] {
			return true
		} else if t.count > 0 && r.line > t.head[0].line || among < 8 && t.recurs(name) {
			aside = aside || isNumber(name[1:]) || t.names(0).words[name[1:]] || t.names(1).words[name[1:]]
			if among++; first == nil {
				first = new(*r)
			}
		}
	}
	if among > 1 && !aside && t.delimited() {
		t.doubtf("line %d: %s was read as data; if it is a comment, put a space after its first character", first.line, quote(first.raw()))
		return true
	} else if among > 0 {
		t.doubtf("line %d: skipped %s as a comment; if it is an edge, put quotes around its first name", first.line, quote(first.raw()))
	}
	return false
}

// isSettled reports whether the file or the caller says that each row is an edge.
func (t *table) isSettled() bool { return t.marked || t.forced == Edges || t.hasColumns() }

// doubtf notes a guess, which is none once the reading is settled.
func (t *table) doubtf(format string, args ...any) { t.remark(!t.isSettled(), format, args...) }

// read decides what the table is. Readings that the file can prove, by names
// that match or by counts that fit, come before a list of edges.
func (t *table) read() (*draft, error) {
	switch {
	case t.marked:
		return t.readEdges(columns{0, 1, 2, -1})
	case t.count == 0:
		return nil, io.EOF
	case t.forced == Matrix, t.forced == "" && !t.hasColumns():
		if m, ok := t.findNamedMatrix(); ok {
			return t.readMatrix(m)
		}
	}
	t.findHeader()
	_, names := t.commentedHeader()
	p, named := knownEnds(names, endNames)
	switch {
	case t.forced == AdjList:
		return t.readAdjList()
	case t.count == 0 && t.forced != "" && t.forced != Edges && t.forced != CSV:
		return nil, t.header.errorf("is a header, and nothing follows it; is the file truncated?")
	case t.forced == Counted:
		return t.forceCounted()
	case t.forced == METIS:
		return t.forceMETIS()
	case t.forced == Matrix:
		return t.readMatrix(t.plainMatrix())
	case t.forced == "" && t.header == nil && (!named || p == pair{0, 1}):
		if d, err := t.readUnheaded(); d != nil || err != nil {
			return d, err
		}
	}
	c, err := t.findColumns()
	if err != nil {
		return nil, err
	}
	return t.readEdges(c)
}

// readUnheaded tries each reading of a table without a header but a list of
// edges. One that fits comes before one that nearly fits, which is an error.
func (t *table) readUnheaded() (d *draft, near error) {
	if t.options.Header != HeaderNo && (!t.hasColumns() || t.options.Columns == [2]string{"1", "2"}) {
		if d, near = t.tryCountLine(); d != nil || t.hasColumns() {
			return d, near
		}
	} else if t.hasColumns() {
		return nil, nil
	}
	if err := t.refuseSections(); err != nil {
		return nil, err
	}
	m := t.plainMatrix()
	switch {
	case t.isClosedAdjList():
		return t.chooseAdjList()
	case t.isMatrix(m):
		if m.size <= 4 {
			t.guessf("read the square table as an adjacency matrix; --format matrix confirms that, and --format edges reads each row as an edge")
		}
		return t.readMatrix(m)
	case near != nil:
		return nil, near
	}
	if err := t.nearMatrix(m); err != nil {
		return nil, err
	}
	return t.tryNeighbours()
}

// refuseSections fails where a comment divides a list of vertices, with their
// labels, from the edges between them.
func (t *table) refuseSections() error {
	if len(t.comments) == 0 {
		return nil
	}
	divide, ids, labels := t.comments[len(t.comments)-1], newNameSet(), []*record{}
	edges := 0
	fits := t.every(func(r *record) bool {
		if r.line > divide.line {
			edges++
			return r.isWide() && ids.has(r, 0) && ids.has(r, 1)
		} else if r.isWide() && len(labels) < 100 {
			labels = append(labels, new(*r))
		}
		return ids.add(r, 0)
	})
	if fits && len(labels) > 0 && (divide.text == "#" && (edges > 0 || t.hasExtension(".tgf")) || edges > 0 && !slices.ContainsFunc(labels, func(r *record) bool { return ids.has(r, 1) })) {
		return lineError(divide.line, "vertices with labels stand above this line and edges below it, as in the Trivial Graph Format (tgf), which cannot be read; keep only the edges, or export GraphML")
	}
	return nil
}

// comment returns the groups of the first comment above the data that matches.
func (t *table) comment(pattern *regexp.Regexp) (line int, groups []string) {
	for _, c := range t.comments {
		if groups := pattern.FindStringSubmatch(c.text); groups != nil && (t.count == 0 || c.line < t.head[0].line) {
			return c.line, groups
		}
	}
	return 0, nil
}

// commentedHeader returns the names in a comment just above the data, if there
// is one for each column.
func (t *table) commentedHeader() (line int, names []string) {
	_, width := t.widths()
	for _, c := range t.comments {
		if t.count > 0 && c.line == t.head[0].line-1 {
			r := newRows(strings.NewReader(strings.TrimLeft(c.text, "#% ")), t.separator)
			for i := 0; (i > 0 || r.scan()) && len(r.cells) == width && i < width; i++ {
				line, names = c.line, append(names, string(r.cell(i)))
			}
		}
	}
	return line, names
}
