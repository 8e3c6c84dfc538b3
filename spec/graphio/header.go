package graphio

import (
	"slices"
	"strconv"
	"strings"
)

// findHeader moves past the titles and the header, if there are any. A row
// whose names recur below it is data, whatever it looks like.
func (t *table) findHeader() {
	said := t.options.Header
	if said == HeaderNo || said == "" && t.forced == AdjList {
		return
	}
	for i, r := range t.head[:min(t.count, maxPreamble+1)] {
		_, err := t.givenColumns(r.texts(maxCells))
		if t.hasColumnNames() && err == nil || !t.hasColumnNames() && t.isHeader(i) && (i == 0 || t.forced != Edges) &&
			every(t.head[:i], func(title *record) bool { return t.mayBeTitle(title, r) }) {
			t.skipTitles(i, true)
			return
		}
	}
	if _, commented := t.commentedHeader(); said == HeaderYes || t.hasColumnNames() && commented == nil {
		t.skipTitles(0, true)
	} else if t.forced == Edges || t.hasColumnNames() {
	} else if n := t.countTitles(); n > 0 && t.delimited() && t.head[n-1].isWide() && len(t.head[n-1].cells) >= len(t.head[n].cells) {
		t.skipTitles(n-1, true)
	} else {
		t.skipTitles(n, false)
	}
}

// skipTitles moves past n rows, and takes the next for the header if told to.
func (t *table) skipTitles(n int, header bool) {
	if n > 0 {
		t.remark(!t.hasColumnNames(), "line %d: skipped %s as a title of %s; a # before a title confirms that, and --header no reads it as data",
			t.head[0].line, quote(t.head[0].raw()), plural(n, "line", "lines"))
	}
	if header {
		t.header, n = t.head[n], n+1
	}
	t.body = t.below(n)
}

// ends returns the cells that would be the ends of an edge.
func (r *record) ends() []string { return r.texts(2) }

// isLabelAbove reports whether r has the words of a title. If it is shaped like
// an edge, its later cells do not count: "friend" may be the kind of the edge.
func (r *record) isLabelAbove(next *record) bool {
	if len(r.cells) == len(next.cells) || r.kind(len(r.cells)-1) == dictCell {
		return slices.ContainsFunc(r.ends(), isLabel)
	}
	return isLabel(r.raw())
}

// mayBeTitle reports whether r can stand above the header.
func (t *table) mayBeTitle(r, header *record) bool {
	filled := count(r.cells, func(c cell) bool { return c < emptyCell })
	if _, known := knownEnds(header.texts(mostColumns), endNames); known && t.delimited() && filled < len(header.cells) {
		return true
	}
	return slices.ContainsFunc(r.texts(mostColumns), isWord) &&
		(r.isLabelAbove(header) && count(r.ends(), t.recurs) < 2 || filled != len(header.cells) && !slices.ContainsFunc(r.ends(), t.recurs))
}

// isHeader reports whether row i gives evidence of naming the columns.
func (t *table) isHeader(i int) bool {
	r, b := t.head[i], t.below(i+1)
	names := r.texts(mostColumns)
	least, most := b.widths()
	fresh := func(p pair) bool { return !t.recurs(names[p[0]]) && !t.recurs(names[p[1]]) }
	if !r.isWide() || !t.delimited() && b.count > 0 && len(names) > most {
		return false
	}
	last, overNumbers := len(names)-1, false
	for j := range names {
		overNumbers = overNumbers || r.kind(j) == wordCell && b.isNumeric(j)
	}
	if p, ok := knownEnds(names, endNames, weakEndNames); ok {
		if a := names[p[0]]; len(a) > 1 && t.delimited() && t.separator != '\t' && i == 0 {
			return true // even over a vertex called "source"
		} else if overNumbers && b.isWords(p[0]) && b.isWords(p[1]) || fresh(p) && (len(a) > 1 || b.count > 0 && !b.inSeries(a) && !slices.ContainsFunc(names, isNumber)) {
			return b.count > 0 || len(a) > 4 || t.delimited()
		}
	}
	switch p, twins := twinEnds(names); {
	case t.forced == Edges || b.count == 0:
		return false
	case names[0] == "" && last > 1 && b.isNumeric(0), // the row numbers of pandas and R, with an empty name or none
		len(names) == least-1 && least == most && b.numbersRows(0) && (b.count > 1 && every(names, isWord) && b.isWords(1) || isCounting(names, 0) && b.head[0].cells[0] == 0),
		slices.Contains(indexNames, columnKey(names[0])) && last > 1 && isCounting(names[1:], 0) && !t.recurs(names[0]):
		return true
	case isCounting(names, 0) && len(names) >= most-1: // pandas' names, over what they cannot be
		return b.isWords(0) || b.isWords(1) || last > 1 && len(names) == most && (b.isWords(last) || b.holds(last, dictCell) || t.delimited() && !b.holds(last, plainCell) && b.count > 2)
	case slices.ContainsFunc(names, func(name string) bool { return isNumber(name) && name != "0" }):
		return false
	case twins && overNumbers && (fresh(p) || !b.isNumeric(p[0])),
		twins && fresh(p) && !b.inSeries(names[p[0]]) && b.every(func(r *record) bool { return r.kind(p[0]) != wordCell || twinStem(r.at(p[0])) != twinStem(names[p[0]]) }):
		return true
	}
	return overNumbers && !slices.Contains(names, "0") && fresh(pair{0, 1}) && (t.delimited() || r.isQuoted() || !b.isNumeric(0) && len(names) == least && least == most)
}

// isCounting reports whether the names are the numbers from first on.
func isCounting(names []string, first int) bool {
	return every(names, func(name string) bool { first++; return name == strconv.Itoa(first-1) })
}

// inSeries reports whether name follows the pattern of the names in most of the first rows.
func (b body) inSeries(name string) bool {
	p := pattern(name)
	alike := func(cell string) bool { return isWord(cell) && pattern(cell) == p }
	return p != "" && 2*count(b.head, func(r *record) bool { return slices.ContainsFunc(r.ends(), alike) }) >= len(b.head)
}

// countTitles returns the number of rows of prose above the data.
func (t *table) countTitles() int {
	n := slices.IndexFunc(t.head, func(r *record) bool { return !slices.ContainsFunc(r.ends(), isWord) })
	prose := func(r *record) bool {
		named := slices.DeleteFunc(r.texts(16), isNumber)
		edge := len(named) == 1 && t.recurs(r.at(1)) // such as "hub 1"
		return isLabel(r.raw()) || !edge && n <= t.count-n && len(r.cells) < 100 && !slices.ContainsFunc(named, t.recurs)
	}
	if n <= 0 || n > maxPreamble || t.below(n).holds(0, wordCell) || t.below(n).holds(1, wordCell) || !every(t.head[:n], prose) {
		n = 0
	}
	for n < min(t.count-1, maxPreamble) && t.isTitle(t.head[n], t.below(n+1)) {
		n++
	}
	return n
}

// isTitle reports whether r reads as a title above rows of named vertices.
func (t *table) isTitle(r *record, b body) bool {
	first := r.at(0)
	if _, most := b.widths(); most == 0 || !slices.ContainsFunc(r.ends(), isWord) || r.kind(len(r.cells)-1) == dictCell ||
		b.inSeries(first) && (!isLabel(r.raw()) || b.inSeries(r.at(1))) {
		return false
	}
	if shared := count(r.texts(16), t.recurs); shared > 0 && (t.delimited() || every(r.ends(), t.recurs) || 2*shared >= min(len(r.cells), 16)) {
		return false
	}
	if !r.isWide() && t.delimited() && strings.Contains(first, " ") {
		// Among names with spaces, one more is no evidence by itself.
		spaced := func(r *record) bool { return strings.Contains(r.at(0), " ") }
		return isLabel(first) || b.head[0].line > r.line+1 || !slices.ContainsFunc(b.head, spaced)
	}
	// Nor is a common word among many like it.
	rest := b.head[min(len(b.head)/2, maxPreamble):]
	labelled := count(rest, func(r *record) bool { return isLabel(r.at(0)) })
	return (r.isLabelAbove(b.head[0]) || strings.HasSuffix(first, ":") && !strings.HasSuffix(b.head[0].at(0), ":")) && 2*labelled <= len(rest)
}
