package graphio

import (
	"slices"
	"strings"
)

// columns says where the parts of an edge are in a row. A missing part is -1.
type columns struct{ from, to, weight, index int }

const nameColumns = "name the two that hold the ends of an edge with --columns, by name or by number from 1"

// findColumns decides what each column of a list of edges is: an end, a row
// number, a weight, or something else that is known not to be a vertex.
func (t *table) findColumns() (c columns, err error) {
	line, names, err := t.columnNames()
	if err != nil {
		return c, err
	}
	c = columns{weight: -1, index: -1}
	_, width := t.widths()
	width = max(width, len(names), 2)
	var free []int // the columns that may hold vertices
	for i := range min(width, mostColumns) {
		key := "?"
		if i < len(names) {
			key = columnKey(names[i])
		}
		switch {
		case t.count > 0 && !t.holds(i, plainCell, numberCell, wordCell, missingCell, dictCell):
		case width == 2, t.forced == Edges && names == nil:
			free = append(free, i)
		case c.index < 0 && (key == "" && i == 0 || slices.Contains(indexNames, key) && len(free) == 0 && t.numbersRows(i)),
			i == 0 && names == nil && t.numbersRows(0) && t.every(func(r *record) bool { return r.flags == firstQuoted }): // as R quotes them
			c.index = i
		case slices.Contains(weightNames, key):
			c.weight = i
		case slices.Contains(otherNames, key), i > 1 && t.holds(i, dictCell) && !t.holds(i, wordCell), t.isFractional(i) && (i > 1 || !t.shares(0, 1)):
		default:
			free = append(free, i)
		}
	}
	p, err := t.findEnds(line, names, free, c.index)
	c.from, c.to = p[0], p[1]
	for i := 0; i < width && (c.weight < 0 || c.weight == c.from || c.weight == c.to); i++ {
		if c.weight = i; i == c.index || !t.holds(i, plainCell, numberCell, dictCell) || names == nil && i < c.to && !t.isFractional(i) ||
			i < len(names) && slices.Contains(slices.Concat(indexNames, otherNames), columnKey(names[i])) || i == c.from || i == c.to {
			c.weight = -1
		}
	}
	return c, err
}

// columnNames returns the header, with a name above each column, or nil.
func (t *table) columnNames() (line int, names []string, err error) {
	h := t.header
	if h == nil {
		line, names = t.commentedHeader()
		_, twins := twinEnds(names)
		if _, known := knownEnds(names, endNames); !t.hasColumnNames() && (!known && !twins || len(names) == 2 || t.forced == Edges) {
			return 0, nil, nil
		}
		return line, names, nil
	}
	names = h.texts(maxCells)
	least, most := t.widths()
	switch extra := most - h.width; {
	case extra == 1 && least == most && t.isUnique(0) && (t.isNumeric(0) || h.isQuoted()) && (h.width > 2 || t.isNumeric(1) == t.isNumeric(2) && !t.isFractional(2)):
		if names = append([]string{""}, names...); !h.isQuoted() && t.isNumeric(1) {
			t.doubtf("line %d names one column too few, so the first was read as row numbers, as R writes them; --columns chooses the ends of an edge", h.line)
		}
	case extra > 0 && least == most && (t.isSettled() || t.isNumeric(most-1) && t.isNumeric(h.width) && t.isNumeric(0) == t.isNumeric(1) || t.holds(h.width, dictCell)):
		t.doubtf("line %d names fewer columns than the rows have, and the last were ignored; --columns chooses the ends of an edge", h.line)
	case extra > 0:
		r := t.find(func(r *record) bool { return len(r.cells) > h.width })
		err = r.errorf("has %d columns, and the header has %d; put quotes around a name that holds a space or the separator, or choose --format adjlist --header yes if the rest are neighbours", len(r.cells), h.width)
	}
	return h.line, names, err
}

// findEnds chooses the ends by the caller's word, by their names, or by their content.
func (t *table) findEnds(line int, names []string, free []int, index int) (p pair, err error) {
	if t.hasColumns() {
		_, width := t.widths()
		if p[0], p[1], err = t.givenColumns(names); err == nil && t.count > 0 && max(p[0], p[1]) >= max(width, len(names)) && width < mostColumns {
			return p, t.head[0].errorf("has no column %d, nor has any other row; correct --columns", max(p[0], p[1])+1)
		} else if err != nil {
			return p, lineError(max(line, 1), "%w", err)
		}
		if t.header != nil && !t.hasColumnNames() && t.options.Header == "" {
			_, known := knownEnds(names, endNames)
			t.remark(!known, "line %d was read as a header; --header yes confirms that, and --header no reads it as an edge", line)
		}
		return p, nil
	}
	names = names[:min(len(names), mostColumns)]
	if len(free) == 1 && index >= 0 && index < len(names) && names[index] != "" {
		free = []int{index, free[0]}
	} else if _, width := t.widths(); len(free) < 2 && (width < 3 && len(names) < 3 || t.isSettled()) {
		free = []int{0, 1}
	}
	p, known := knownEnds(names, endNames)
	if known && p[0] > p[1] && len(free) > 2 && free[0] < p[1] && t.isWords(free[0]) && !t.shares(p[0], p[1]) && t.count > 2 {
		return p, lineError(line, "the column %s may say where the data is from, and %s may hold vertices; %s", quote(names[p[0]]), quote(names[free[0]]), nameColumns)
	} else if !known {
		p, err = t.earnEnds(names, free)
	}
	if err == nil && !known && t.count > 1 && !t.isSettled() && t.every(func(r *record) bool { return r.at(p[0]) == r.at(p[1]) }) && len(free) > 1 && names != nil {
		err = lineError(line, "the two likeliest columns are the same in every row; %s", nameColumns)
	}
	if err != nil || names == nil || t.header == nil && p == (pair{0, 1}) {
		return p, err
	}
	if a, b := names[min(p[0], len(names)-1)], names[min(p[1], len(names)-1)]; !known || t.options.Header == "" && (!t.delimited() || len(a) == 1 || t.recurs(a) || t.recurs(b)) {
		sure := known && len(a) > 1 && !t.recurs(a) && !t.recurs(b) || t.options.Header == HeaderYes && len(names) == 2
		if !sure || t.options.Header == "" {
			t.remark(!sure, "line %d was read as a header, with the ends of each edge under %s and %s; --columns confirms or changes that", line, quote(a), quote(b))
		}
	}
	return p, nil
}

// earnEnds chooses among the free columns where no name is sure. The first two
// are the ends unless a pair shares vertices where they do not. It fails if
// another pair has as good a claim.
func (t *table) earnEnds(names []string, free []int) (pair, error) {
	first := t.header
	if first == nil {
		first = t.head[0]
	}
	unclear := func(why string) (pair, error) {
		return pair{}, first.errorf("does not show which columns are the ends of an edge: %s; %s", why, nameColumns)
	}
	hint, hinted := twinEnds(names)
	if hinted && count(names, func(name string) bool { return name != "" && twinStem(name) == twinStem(names[hint[0]]) }) > 2 {
		hinted = false // V1, V2 and V3 say nothing
	} else if hinted && len(free) > 3 && t.isNumeric(hint[0]) && hint[1] > hint[0]+1 && !t.hasFewLoops(hint[0], hint[1]) {
		return unclear("each end may take two columns")
	} else if !hinted {
		hint, hinted = knownEnds(names, weakEndNames)
	}
	if hinted = hinted && !t.isFractional(hint[0]) && !t.isFractional(hint[1]); hinted && (len(free) < 2 || max(hint[0], hint[1]) <= free[1] && min(hint[0], hint[1]) <= free[0]) {
		return hint, nil
	} else if len(free) < 2 {
		return unclear("fewer than two can hold vertices")
	}
	a, b, later := free[0], free[1], free[2:min(len(free), 16)]
	if len(names) > 1 && slices.Contains([]string{"id", "vertexid", "nodeid", "suid"}, columnKey(names[0])) && slices.Contains([]string{"label", "name"}, columnKey(names[1])) && !t.shares(0, 1) && !hinted ||
		len(names) == 2 && names[0] == "" {
		return pair{}, first.errorf("is the header of a table of nodes; export the table of edges, or name two columns with --columns")
	}
	least, most := t.widths()
	switch {
	case t.isSettled():
		return pair{a, b}, nil
	case names != nil && !hinted && t.count > 2 && (t.isWords(a) && t.isNumeric(b) && t.isUnique(a) || t.isNumeric(a) && t.isWords(b) && t.isUnique(b) && len(later) == 0):
		return unclear("it seems to describe one thing a row, with a name and a number")
	case names != nil && !hinted && most-least > 1 && t.isUnique(0) && t.isNumeric(most-1) == t.isNumeric(0) && t.isNumeric(1) == t.isNumeric(0):
		return unclear("the rows differ in length, and may list neighbours (--format adjlist --header yes)")
	case len(later) > 0 && t.count > 3 && t.isNumeric(b) && t.isNumeric(later[0]) && t.every(func(r *record) bool { return r.kind(a) == wordCell && strings.Contains("tvne", r.at(a)) }):
		return unclear("the first seems to say what kind of line it is")
	case len(later) == 0 || t.isWords(a) && t.isWords(b) && len(later) == 1 && t.isNumeric(later[0]) && !hinted:
		if names == nil && (b > a+1 || t.isFractional(0) && a > 0) {
			t.guessf("read columns %d and %d as the ends of each edge; --columns confirms or changes that", a+1, b+1)
		}
		return pair{a, b}, nil
	}
	if t.isNumeric(a) && t.isNumeric(b) && t.isNumeric(later[0]) && !hinted && t.numbersRows(a) && !t.hasUnitWeights() {
		// A weighted path or tree has a row for each vertex, too.
		share, fills := t.overlap(b, later[0])
		chain := t.every(func(r *record) bool { u, _ := r.value(a); v, _ := r.value(b); return v == u+1 || v < u })
		if !t.hasFewLoops(a, b) || t.count > 2 && !t.isSimple(a, b) || !chain && t.count > 3 && (fills || share > 0) && t.isSimple(b, later[0]) {
			return unclear("the first may number the rows, or the third may hold weights or neighbours (--format adjlist)")
		} else if t.count > 3 || t.delimited() && t.separator != '\t' || t.head[0].cells[a] == 0 && len(later) == 1 && t.isFractional(later[0]+1) {
			t.guessf("column %d was read as vertices, although it may number the rows; --columns confirms or changes that", a+1)
		}
	}
	share, fills := t.overlap(a, b)
	var rivals []pair
	for n, i := range free[:2+len(later)] {
		for _, j := range later[max(n-1, 0):] {
			if t.isNumeric(i) && t.isNumeric(j) && (fills || share >= 0.5 || i == a && !t.isNumeric(b)) || t.isNumeric(i) != t.isNumeric(j) {
				continue
			}
			// Numbers of any meaning may coincide, so they must do so widely.
			other, filled := t.overlap(i, j)
			if !t.isNumeric(i) && other > 0 && (share == 0 || i <= b) || t.isNumeric(i) && (other >= 0.25 && other > 2*share || filled && share == 0 && t.isNumeric(a) && n > 0) && t.hasFewLoops(i, j) {
				rivals = append(rivals, pair{i, j})
			}
		}
	}
	poorer := func(j int) bool {
		return t.isNumeric(j) || t.names(j).size <= t.names(b).size && (t.delimited() || t.isNumeric(b) || t.names(b).size > 1)
	}
	switch {
	case hinted && share < 0.5 && t.isNumeric(a) && t.numbersRows(a), hinted && share == 0 && (slices.Contains(rivals, hint) || !t.isWords(a) || !t.isWords(b)):
		return hint, nil
	case len(rivals) == 1 && share == 0 && t.isWords(rivals[0][0]) && (t.delimited() || names != nil || rivals[0][0] == b && t.isNumeric(a) && every(later[1:], t.isNumeric)):
		if names == nil {
			t.guessf("columns %d and %d share their names, so they were read as the ends of each edge; --columns confirms or changes that", rivals[0][0]+1, rivals[0][1]+1)
		}
		return rivals[0], nil
	case len(rivals) > 0 && !t.delimited() && !t.isNumeric(rivals[0][0]):
		return unclear("names may hold spaces, and need quotes, or the rest may be neighbours (--format adjlist)")
	case len(rivals) > 0:
		return unclear("more than one pair could be")
	case share == 0 && !fills && (!every(later, poorer) || t.isWords(b) && t.isWords(later[0]) && t.numbersRows(a) || len(later) > 1 && t.isWords(a) && t.isNumeric(b) && t.isUnique(a)):
		return unclear("no two share a name")
	case names == nil && len(later) > 1 && every(free[:2+len(later)], t.isNumeric):
		like := func(j int) bool { top := t.names(j).top; return 2*top >= t.names(b).top && top <= 2*t.names(b).top+2 }
		if t.count < 2 || every(later, like) && len(later) > 2 || (every(later, like) || len(later) > 2) && !t.hasFewLoops(a, b) {
			return unclear("a line may hold several edges, a vertex and its neighbours (--format adjlist), or a row of a matrix")
		} else if every(later, like) || len(later) > 2 {
			t.guessf("line %d: ignored the numbers after the first two of each row; --columns 1,2 confirms that, and --format adjlist reads them as neighbours", first.line)
		}
	case names == nil && !every(later, t.isNumeric):
		t.guessf("line %d: ignored column %d and all else after the two ends of an edge; --columns confirms that, and --format adjlist reads them as neighbours", first.line, later[0]+1)
	}
	return pair{a, b}, nil
}

// hasFewLoops reports whether two columns of numbers agree in at most one row of fifty.
func (b body) hasFewLoops(i, j int) bool {
	loops := 0
	return b.every(func(r *record) bool {
		if u, ok := r.value(i); ok {
			if v, _ := r.value(j); u == v {
				loops++
			}
		}
		return 50*loops <= b.count
	})
}

// listsVertices returns a row whose cell holds several vertices, such as "b, c", or nil.
func (t *table) listsVertices(c columns) *record {
	if !t.holds(c.to, wordCell) && (!t.delimited() || !t.holds(c.to, numberCell)) || !t.isUnique(c.from) {
		return nil
	}
	return t.find(func(r *record) bool {
		text := r.at(c.to)
		parts := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(",;| []{}'", c) })
		known := count(parts, func(part string) bool {
			return isWhole(part) && t.isNumeric(c.from) || t.names(c.from).words[part] || t.names(c.to).words[part] && part != text
		})
		return known > 0 && !t.names(c.from).has(r, c.to) && (known == len(parts) && (known > 1 || text[0] == '[') || len(parts) > 1 && strings.ContainsAny(text, ";|["))
	})
}
