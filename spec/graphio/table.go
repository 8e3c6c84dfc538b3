package graphio

import (
	"cmp"
	"io"
	"regexp"
	"strings"
)

// edgeListMark, as a comment above the data, says that a file is an edge list
// divided by blanks, with no title, header or count line.
const edgeListMark = "# dks edge list"

// csvHeader starts the CSV that this package writes, whose names are to be taken as they are.
const csvHeader = "Source,Target"

// A table is a file of rows that does not say which format it is in. It is
// read in three steps:
//
//  1. Split it into cells, all of them (separator.go, rows.go, grid.go).
//  2. Decide what the rows and columns are (read, header.go, columns.go, ends.go), by
//     tests on every row (survey.go). Refuse what only passes for edges (notation.go).
//  3. Make the edges (edges.go with collections.go, adjlist.go, matrix.go, counted.go, metis.go).
type table struct {
	*source
	body // the data, past any titles and header
	remarks
	header *record
}

func readTable(s *source) (*draft, error) {
	separator, first, err := findSeparator(s)
	if err != nil {
		return nil, err
	}
	g := &grid{separator: separator}
	if err := g.fill(s.Finish(), first); err != nil {
		return nil, err
	}
	t := &table{source: s, body: newBody(g)}
	if !t.marked && len(t.comments) > 0 && t.hasHashNames() {
		g.hashNames = true
		t.body = newBody(g)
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

// hasHashNames decides whether rows such as "#go,ann" are data or comments.
// They are data if such a name is in the second column too, or if several stand
// among the rows of a delimited table and none looks like a row put aside.
func (t *table) hasHashNames() bool {
	var first record
	among, aside := 0, false
	for r := range t.all {
		if t.delimited() && r.kind(1) == wordCell && isHashName(r.at(1)) || r.flags >= hashed && len(r.cells) == max(t.most, 2) && t.names(1).words[r.at(0)] {
			return true
		} else if r.flags >= hashed && len(r.cells) >= max(t.most, 2) && (t.count > 0 && r.line > t.head[0].line || t.recurs(r.at(0))) {
			bare := r.at(0)[1:]
			aside = aside || isNumber(bare) && t.count > 1 || t.names(0).words[bare] || t.names(1).words[bare]
			if among++; among == 1 {
				first = *r
			}
		}
	}
	data := among > 1 && !aside && t.delimited()
	if data {
		t.doubtf("line %d: %s was read as data; if it is a comment, put a space after its first character", first.line, quote(first.raw()))
	} else if among > 0 {
		t.doubtf("line %d: skipped %s as a comment; if it is an edge, put quotes around its first name", first.line, quote(first.raw()))
	}
	return data
}

// isSettled reports whether the file or the caller says that each row is an edge.
func (t *table) isSettled() bool { return t.marked || t.forced == Edges || t.hasColumns() }

// doubtf notes a guess, which is none once the reading is settled.
func (t *table) doubtf(format string, args ...any) { t.remark(!t.isSettled(), format, args...) }

// read decides what the table is. Readings that the file can prove, by names
// that match or by counts that fit, come before a list of edges.
func (t *table) read() (*draft, error) {
	if t.marked {
		return (&layout{table: t, to: 1, weight: 2, counter: -1}).readEdges()
	} else if t.count == 0 {
		return nil, io.EOF
	}
	m := t.findHeader()
	_, names := t.commentedHeader()
	p, known := knownEnds(names, endNames)
	switch {
	case m != nil:
		return &m.draft, m.fault
	case t.forced == AdjList:
		return t.readNeighbours(AdjList, 1)
	case t.count == 0 && t.forced != "" && t.forced != Edges && t.forced != CSV:
		return nil, t.header.errorf("is a header, and nothing follows it; is the file truncated?")
	case t.forced == Counted:
		if c := t.tallyCounted(); c != nil {
			return c.finish(), c.fault
		}
		return nil, t.head[0].errorf(`is not a count line "n m" or "n m k"; add one, or name another format with --format`)
	case t.forced == METIS:
		return t.forceMETIS()
	case t.forced == Matrix:
		m = t.plainMatrix()
		return &m.draft, m.fault
	case t.forced == "" && t.header == nil && (!known || p == pair{0, 1}):
		if d, err := t.readUnheaded(); d != nil || err != nil {
			return d, err
		}
	}
	return t.readColumns()
}

// readUnheaded tries each reading of a table without a header but a list of
// edges. One that fits comes before one that nearly fits, which is an error.
func (t *table) readUnheaded() (d *draft, near error) {
	if t.options.Header != HeaderNo && (!t.hasColumns() || t.options.Columns == [2]string{"1", "2"}) {
		d, near = t.tryCountLine()
	}
	if d != nil || t.hasColumns() {
		return d, near
	} else if err := t.refuseOtherTables(); err != nil {
		return nil, err
	} else if t.isClosedAdjList() {
		return t.chooseAdjList()
	}
	switch m := t.plainMatrix(); {
	case m.isCertain():
		if m.n <= 4 {
			t.guessf("read the square table as an adjacency matrix; --format matrix confirms that, and --format edges reads each row as an edge")
		}
		return &m.draft, nil
	case near != nil || m.isNear():
		return nil, cmp.Or(near, m.fault, t.head[0].errorf("starts a square table, which may be an adjacency matrix or a list of edges; choose --format matrix or --format edges"))
	}
	return t.tryNeighbours()
}

// comment returns the groups of the first comment above the data that matches.
func (t *table) comment(pattern *regexp.Regexp) (line int, groups []string) {
	for _, c := range t.comments {
		if groups := pattern.FindStringSubmatch(c.text); groups != nil && (t.count == 0 || c.line < t.head[0].line) {
			return c.line, groups[1:]
		}
	}
	return 0, nil
}

// commentedHeader returns the names in a comment just above the data, if there
// is one for each column, and they may say which are the ends.
func (t *table) commentedHeader() (line int, names []string) {
	for _, c := range t.comments {
		if r := newRows(strings.NewReader(strings.TrimLeft(c.text, "#% ")), t.separator); t.count > 0 && c.line == t.head[0].line-1 && r.scan() && len(r.cells) == t.most {
			line, names = c.line, mapped(r.cells, func(c piece) string { return string(c.text) })
		}
	}
	_, twins := twinEnds(names)
	if _, known := knownEnds(names, endNames); t.hasColumnNames() || (known || twins) && len(names) > 2 && t.forced != Edges {
		return line, names
	}
	return 0, nil
}
