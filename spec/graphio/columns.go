package graphio

import (
	"cmp"
	"slices"
)

// A layout says where the parts of an edge are in a row, and reads them. A missing part is -1.
type layout struct {
	*table
	*namer
	from, to, weight, counter int

	line    int       // of the header
	title   []string  // the name of each column, or nil
	free    []int     // the columns that may hold vertices
	sides   [2]string // what is put before the names of each end
	numeric bool      // most ends are numbers
}

// readColumns decides what each column of a list of edges is, and reads it. It first sets
// aside those that cannot hold vertices, and then seeks the ends among the rest.
func (t *table) readColumns() (*draft, error) {
	l := &layout{table: t, weight: -1, counter: -1}
	if err := l.alignHeader(); err != nil {
		return nil, err
	}
	width := min(max(t.most, len(l.title), 2), mostColumns)
	for i := range width {
		switch {
		case t.count > 0 && !t.holds(i, plainCell, numberCell, wordCell, missingCell, dictCell):
		case width == 2, t.forced == Edges && l.title == nil:
			l.free = append(l.free, i)
		case l.counter < 0 && len(l.free) == 0 && l.isIndex(i):
			l.counter = i
		case !l.isAttribute(i) && len(l.free) < 16:
			l.free = append(l.free, i)
		}
	}
	if len(l.free) < 2 && (width == 2 || t.isSettled() || len(l.free) == 1 && l.free[0] == 1 && l.isNamed(0, indexNames)) {
		l.free = []int{0, 1}
	}
	p, err := l.findEnds()
	if err != nil {
		return nil, err
	}
	l.from, l.to = p[0], p[1]
	for i := range width {
		if l.isWeight(i) && (l.weight < 0 || l.isNamed(i, weightNames)) {
			l.weight = i
		}
	}
	return l.readEdges()
}

func (l *layout) isNamed(i int, names []string) bool {
	return i < len(l.title) && slices.Contains(names, columnKey(l.title[i]))
}

// isIndex reports whether column i numbers the rows: it has no name, or one such
// as "id", or quotes that the other numbers lack, as R writes them.
func (l *layout) isIndex(i int) bool {
	unnamed := i == 0 && l.title != nil && l.title[0] == "" && (!l.isNamed(1, []string{""}) || l.isUnique(0))
	return unnamed || (l.isNamed(i, indexNames) || i == 0 && l.every(func(r *record) bool { return r.flags == firstQuoted })) && l.numbersRows(i)
}

func (l *layout) isAttribute(i int) bool {
	return l.isNamed(i, weightNames) || l.isNamed(i, otherNames) ||
		i > 1 && l.holds(i, dictCell) && !l.holds(i, wordCell) || l.isFractional(i) && (i > 1 || !l.shares(0, 1))
}

func (l *layout) isWeight(i int) bool {
	return i != l.from && i != l.to && i != l.counter && l.holds(i, plainCell, numberCell, dictCell) &&
		!l.isNamed(i, indexNames) && !l.isNamed(i, otherNames) && (l.title != nil || i > l.to || l.isFractional(i))
}

// alignHeader puts a name above each column, from the header or from a comment.
func (l *layout) alignHeader() error {
	h := l.header
	if h == nil {
		l.line, l.title = l.commentedHeader()
		return nil
	}
	l.line, l.title = h.line, h.texts(maxCells)
	least, most, numeric := l.least, l.most, l.isNumeric
	switch {
	case most <= h.width:
	case least == h.width+1 && most == least && (numeric(0) || h.isQuoted()) && l.isUnique(0) && (h.width > 2 || numeric(1) == numeric(2) && !l.isFractional(2)):
		if l.title = append([]string{""}, l.title...); !h.isQuoted() && numeric(1) {
			l.doubtf("line %d names one column too few, so the first was read as row numbers, as R writes them; --columns chooses the ends of an edge", h.line)
		}
	case least == most && (l.isSettled() || l.holds(h.width, dictCell) || numeric(h.width) && numeric(most-1) && numeric(0) == numeric(1)):
		l.doubtf("line %d names fewer columns than the rows have, and the last were ignored; --columns chooses the ends of an edge", h.line)
	default:
		r := l.find(func(r *record) bool { return len(r.cells) > h.width })
		return r.errorf("has %d columns, and the header has %d; put quotes around a name that holds a space or the separator, "+
			"or choose --format adjlist --header yes if the rest are neighbours", len(r.cells), h.width)
	}
	return nil
}

// findEnds chooses the ends by the caller's word, by their names, or by their content.
func (l *layout) findEnds() (p pair, err error) {
	p, known := knownEnds(l.title, endNames)
	said, why := l.options.Header == HeaderYes, ""
	if l.hasColumns() {
		if p, err = l.givenColumns(l.title); err != nil {
			return p, lineError(max(l.line, 1), "%w", err)
		} else if last := max(p[0], p[1]); l.count > 0 && last >= len(l.title) && l.every(func(r *record) bool { return len(r.cells) <= last }) {
			return p, l.head[0].errorf("has no column %d, nor has any other row; correct --columns", last+1)
		} else if l.header != nil && !l.hasColumnNames() && !said {
			l.remark(!known, "line %d was read as a header; --header yes confirms that, and --header no reads it as an edge", l.line)
		}
		return p, nil
	} else if !known {
		p, why = l.earnEnds()
	} else if p[0] > p[1] && len(l.free) > 2 && l.free[0] < p[1] && l.isWords(l.free[0]) && !l.isNamed(l.free[0], indexNames) && l.count > 2 && !l.shares(p[0], p[1]) {
		why = quote(l.title[p[0]]) + " may say where the data is from, and " + quote(l.title[l.free[0]]) + " may hold vertices"
	}
	switch {
	case why != "":
		return p, cmp.Or(l.header, l.find((*record).isWide)).errorf("does not show which columns are the ends of an edge: %s; %s", why, nameColumns)
	case l.title == nil && (p[1] > p[0]+1 || p[0] > 0 && p[0] != l.counter+1 && l.holds(0, plainCell, numberCell, wordCell)):
		l.guessf("columns %d and %d were read as the ends of each edge; --columns confirms or changes that", p[0]+1, p[1]+1)
	case l.header != nil || l.title != nil && p != pair{0, 1}:
		from, to := l.title[min(p[0], len(l.title)-1)], l.title[min(p[1], len(l.title)-1)]
		if sure := said && (known || len(l.title) == 2) || known && len(from) > 1 && !l.recurs(from) && !l.recurs(to); !sure || !said && !l.delimited() {
			l.remark(!sure, "line %d was read as a header, with the ends of each edge under %s and %s; --columns confirms or changes that", l.line, quote(from), quote(to))
		}
	}
	return p, nil
}
