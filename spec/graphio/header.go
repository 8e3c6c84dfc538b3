package graphio

import (
	"slices"
	"strconv"
	"strings"
)

// findHeader moves past the titles and the header, if there are any, and returns
// the matrix if they head one. A row whose names recur is data, whatever it looks like.
func (t *table) findHeader() *matrix {
	said, titles := t.options.Header, 0
	for i, r := range t.head[:min(t.count, maxPreamble+1)] {
		if m := t.namedMatrix(t.below(i)); m != nil {
			t.skipTitles(i, false)
			return m
		} else if said == HeaderNo || said == "" && (t.forced == AdjList || t.isStamped()) {
			break
		} else if _, err := t.givenColumns(r.texts(maxCells)); t.hasColumnNames() && err == nil || !t.hasColumnNames() && t.isHeader(i) {
			t.skipTitles(i, true)
			return nil
		} else if t.forced == Edges && !t.hasColumnNames() || !t.isProse(r) && !t.isSparse(r) && !isLabel(r.raw()) {
			break
		} else if titles == i && i < maxPreamble && t.isTitle(i) {
			titles++
		} else if len(r.cells) == t.below(i+1).most && !isLabel(r.raw()) && !t.isSparse(r) {
			break // it has the shape of the data
		}
	}
	if _, commented := t.commentedHeader(); said == HeaderYes || said == "" && t.hasColumnNames() && commented == nil {
		t.skipTitles(0, true)
	} else if titles > 0 && t.delimited() && t.head[titles-1].isWide() && len(t.head[titles-1].cells) >= len(t.head[titles].cells) {
		t.skipTitles(titles-1, true)
	} else {
		t.skipTitles(titles, false)
	}
	return nil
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

// isProse reports whether r has words, most of which are in no other cell.
func (t *table) isProse(r *record) bool {
	named := slices.DeleteFunc(r.texts(16), func(text string) bool { return !isWord(text) })
	return r.kind(len(r.cells)-1) != dictCell && 2*count(named, t.recurs) < len(named)
}

// isSparse reports whether r leaves some of the table's columns empty, as a spreadsheet's title does.
func (t *table) isSparse(r *record) bool {
	return t.delimited() && count(r.cells, func(c cell) bool { return c < emptyCell }) < max(r.width, 2)
}

// isTitle reports whether row i, which is prose, stands out from the data.
func (t *table) isTitle(i int) bool {
	r, b, first := t.head[i], t.below(i+1), t.head[i].at(0)
	labelled := slices.ContainsFunc(r.texts(2), isLabel) || len(r.cells) != b.least && isLabel(r.raw())
	// Among many names like it, a common word or a space is no evidence.
	rare := func(test func(string) bool) bool {
		rest := b.head[min(len(b.head)/2, maxPreamble):]
		return 2*count(rest, func(r *record) bool { return test(r.at(0)) }) <= len(rest)
	}
	switch n := slices.IndexFunc(t.head, func(r *record) bool { return !slices.ContainsFunc(r.texts(2), isWord) }); {
	case b.count == 0 || !slices.ContainsFunc(r.texts(2), isWord):
		return false
	case n > i && n <= maxPreamble && !t.below(n).holds(0, wordCell) && !t.below(n).holds(1, wordCell): // above numbers
		return isLabel(r.raw()) || t.isProse(r) && n <= t.count-n && (isWord(r.at(1)) || !t.recurs(r.at(1))) // "hub 1" is an edge
	case b.most == 0 || !t.isProse(r) || b.inSeries(first):
		return false
	case !r.isWide() && t.delimited() && strings.Contains(first, " "):
		return labelled || b.head[0].line > r.line+1 || !slices.ContainsFunc(b.head, func(r *record) bool { return strings.Contains(r.at(0), " ") })
	}
	colon := func(name string) bool { return strings.HasSuffix(name, ":") }
	return labelled && rare(isLabel) || colon(first) && rare(colon)
}

// isHeader reports whether row i gives evidence of naming the columns.
func (t *table) isHeader(i int) bool {
	r, b := t.head[i], t.below(i+1)
	names := r.texts(mostColumns)
	fresh := func(p pair) bool { return !t.recurs(names[p[0]]) && !t.recurs(names[p[1]]) }
	last, overNumbers := len(names)-1, false
	for j := range names {
		overNumbers = overNumbers || r.kind(j) == wordCell && b.isNumeric(j)
	}
	known, isKnown := knownEnds(names, slices.Concat(endNames, weakEndNames))
	twins, hasTwins := twinEnds(names)
	switch from := names[known[0]]; {
	case last == 0 || !t.delimited() && b.count > 0 && (len(names) > b.most || t.hasColons()):
		return false
	case isKnown && len(from) > 1 && (t.delimited() && t.separator != '\t' && i == 0 || fresh(known) && (b.count > 0 || len(from) > 4 || t.delimited())),
		isKnown && b.count > 0 && (overNumbers && b.isWords(known[0]) && b.isWords(known[1]) || fresh(known) && !b.inSeries(from) && !slices.ContainsFunc(names, isNumber)):
		return true
	case t.forced == Edges || b.count == 0:
		return false
	case last > 1 && (names[0] == "" && b.isNumeric(0) || slices.Contains(indexNames, columnKey(names[0])) && isCounting(names[1:], 0)),
		len(names) == b.least-1 && b.least == b.most && b.numbersRows(0) && (b.count > 1 && every(names, isWord) && b.isWords(1) || isCounting(names, 0) && !b.lone && !t.below(i).isClosed()):
		return true // the row numbers of pandas and R, under their own name, an empty one or none
	case isCounting(names, 0): // pandas' names, over what they cannot be
		return b.isWords(0) || b.isWords(1) || last > 1 && len(names) == b.most && (b.holds(last, wordCell, dictCell) || t.delimited() && !b.holds(last, plainCell) && b.count > 2)
	case slices.ContainsFunc(names, isNumber) && !(hasTwins && overNumbers):
		return false
	case hasTwins && fresh(twins) && (overNumbers || !b.inSeries(names[twins[0]])):
		return true
	}
	return overNumbers && fresh(pair{0, 1}) && (t.delimited() || r.isQuoted() || !b.isNumeric(0) && len(names) == b.least && b.least == b.most)
}

// isCounting reports whether the names are the numbers from first on.
func isCounting(names []string, first int) bool {
	return every(names, func(name string) bool { first++; return name == strconv.Itoa(first-1) })
}

// inSeries reports whether name follows the pattern of the names in most of the first rows.
func (b body) inSeries(name string) bool {
	p := pattern(name)
	alike := func(cell string) bool { return isWord(cell) && pattern(cell) == p }
	return p != "" && 2*count(b.head, func(r *record) bool { return slices.ContainsFunc(r.texts(2), alike) }) >= len(b.head)
}
