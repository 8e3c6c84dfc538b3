package graphio

import (
	"slices"
	"strings"
	"sync"
)

const nameColumns = "name the two that hold the ends of an edge with --columns, by name or by number from 1"

// A claim is how much two columns look like the ends of edges.
type claim int

const (
	noClaim     claim = iota
	twoSides          // names of one kind and size, none of them in both
	sameNumbers       // which may be chance, since numbers of any meaning coincide
	sameWords
)

func (b body) claim(i, j int) claim {
	switch {
	case !b.isAlike(i, j) || !b.hasFewLoops(i, j):
		return noClaim
	case !b.isNumeric(i) && b.shares(i, j):
		return sameWords
	case b.isNear(i, j) && b.shares(i, j),
		b.isNumeric(i) && !b.holds(i, numberCell) && !b.holds(j, numberCell) && 4*(b.names(i).size+b.names(j).size) >= 3*int(max(b.top[i], b.top[j])):
		return sameNumbers // or most of those from 0 to the largest
	case b.isNear(i, j) || !b.isNumeric(i):
		return twoSides
	}
	return noClaim
}

// earnEnds chooses among the free columns where no name is sure, or says why it
// cannot. Names that hint at ends decide, unless two columns of words come before
// them. Otherwise the first two columns are the ends, unless they have a rival.
func (l *layout) earnEnds() (p pair, why string) {
	hint, hinted := l.hintedEnds()
	if hinted && (len(l.free) < 3 || min(hint[0], hint[1]) <= l.free[1] || l.claim(hint[0], hint[1]) > l.claim(l.free[0], l.free[1]) || !l.isWords(l.free[0]) || !l.isWords(l.free[1])) {
		return hint, ""
	} else if len(l.free) < 2 {
		return p, "fewer than two can hold vertices"
	}
	a, b, later := l.free[0], l.free[1], l.free[2:]
	if l.isSettled() || l.count == 0 {
		return pair{a, b}, ""
	} else if why = l.otherMeaning(a, b, later); why != "" || len(later) == 0 {
		return pair{a, b}, why
	}
	first := sync.OnceValue(func() claim { return l.claim(a, b) }) // it may read the whole table
	rivals := l.rivals(first)
	mayCount := l.isNumeric(later[0]) && l.numbersRows(a) && !l.hasUnitWeights()
	switch c := later[0]; {
	case mayCount && (l.count > 2 || l.count == 2 && slices.Contains([]string{"0", "1"}, l.head[0].at(a))) && !l.isWeightedTree(a, b, c) && l.claim(b, c) > noClaim:
		return p, "the first may number the rows, or the third may hold weights or neighbours (--format adjlist)"
	case len(rivals) == 1 && l.claim(rivals[0][0], rivals[0][1]) == sameWords && first() <= twoSides && (l.delimited() || l.title != nil || l.isNumeric(a)):
		return rivals[0], ""
	case len(rivals) > 0 && len(later) == 1 && l.isLargerByChance(a, b) && (l.title == nil && !l.delimited() || l.shares(a, b) || !l.shares(b, c)):
		l.guessf("column %d was read as vertices, although its numbers are larger than the rest; --columns confirms or changes that", a+1)
	case len(rivals) > 0, !l.areSides(a, b, later) && first() <= twoSides:
		return p, "more than one pair could be, or names hold spaces and need quotes, or the rest are neighbours (--format adjlist)"
	case mayCount && (l.count > 3 || l.delimited() && l.separator != '\t' || l.isFractional(c+1)):
		l.guessf("column %d was read as vertices, although it may number the rows; --columns confirms or changes that", a+1)
	case l.title == nil && (!every(later, l.isNumeric) || len(later) > 2 || l.isNear(b, c+1)):
		l.guessf("ignored column %d and all else after the two ends of an edge; --columns confirms that, and --format adjlist reads them as neighbours", c+1)
	}
	return pair{a, b}, ""
}

// isLargerByChance reports whether column i reaches higher than j, but with so few and small numbers that it means little.
func (b body) isLargerByChance(i, j int) bool {
	return b.count < 6 && b.top[j] < b.top[i] && b.top[i] < 256 && b.isNumeric(i) && b.isNumeric(j) && !b.holds(i, numberCell)
}

// hintedEnds returns two columns whose names suggest ends, without proving them.
func (l *layout) hintedEnds() (pair, bool) {
	p, ok := twinEnds(l.title)
	if !ok {
		p, ok = knownEnds(l.title, weakEndNames)
	} else if count(l.title, func(name string) bool { return pattern(name) != "" && pattern(name) == pattern(l.title[p[0]]) }) > 2 {
		return p, false // V1, V2 and V3 say nothing
	}
	return p, ok && !l.isFractional(p[0]) && !l.isFractional(p[1]) && (len(l.free) < 3 || max(p[0], p[1]) == l.free[1] || l.claim(p[0], p[1]) > noClaim)
}

// rivals returns the later pairs with a better claim than the first two free
// columns have. Words that go on into a third column are a rival too. Numbers
// coincide so easily that they count only side by side, and before any shared words.
func (l *layout) rivals(first func() claim) (list []pair) {
	best := noClaim
	for n, i := range l.free {
		for m, j := range l.free {
			apart := m > n+2 || m == n+2 && l.isNumeric(l.free[n+1])
			if m < 2 || m <= n || !l.isAlike(i, j) || l.isNumeric(i) && (apart || best == sameWords || l.count < 2 || first() >= sameNumbers || first() == twoSides && l.count < 6) {
				continue
			} else if c := l.claim(i, j); c > first() && first() < sameNumbers && (c > twoSides || best == noClaim) || c == sameWords && n < 2 {
				if best == twoSides {
					list = nil
				}
				best, list = c, append(list, pair{i, j})
			}
		}
	}
	return list
}

// areSides reports whether two columns that share no name can be the two
// sides of a graph: no later column has more names, and the first is no key.
func (l *layout) areSides(a, b int, later []int) bool {
	label := func(j int) bool {
		if l.isNumeric(j) {
			return l.isAlike(a, b) || !l.isNear(b, j)
		}
		dates := every(l.head, func(r *record) bool { return r.at(j) == "" || r.at(j)[0]-'0' <= 9 })
		inName := !l.delimited() && l.title == nil && l.isWords(b) && l.holds(j, wordCell) && !l.head[0].isQuoted() && // as in "Old Town Bay Hill"
			(l.count < 4 || l.isUnique(j) || l.names(a).size == l.names(b).size && (l.isUnique(a) || l.hasSplitNames()))
		return dates || !inName && l.names(j).size <= l.names(b).size && (l.names(b).size > 1 || l.delimited())
	}
	keys := l.title != nil && l.count > 5 && l.isUnique(a) && l.isUnique(b) // as in a table of things
	return every(later, label) && !keys && (l.isAlike(a, b) || len(later) == 1 && l.isNumeric(later[0]) || !l.isUnique(a))
}

// otherMeaning says what else the table may be than edges from column a to b, or returns "".
func (l *layout) otherMeaning(a, b int, later []int) string {
	numeric, headed := l.isNumeric, l.title != nil
	switch {
	case l.isFractional(b) && (l.isFractional(b+2) || headed && l.isWords(a) || l.count > 2 && !l.shares(a, b)),
		len(l.title) == 2 && l.title[0] == "",
		l.isNamed(b, labelNames) && isKeyName(l.title[a]) && l.isUnique(a) && (numeric(b) && l.count > 2 || !l.shares(a, b)),
		headed && l.count > 2 && (l.isWords(a) && numeric(b) && l.isUnique(a) || len(later) == 0 && numeric(a) && l.isWords(b) && l.isUnique(b)):
		return "it seems to be a table of nodes, with one thing a row"
	case slices.ContainsFunc(l.free, func(i int) bool { return l.every(func(r *record) bool { return edgeName.MatchString(r.at(i)) }) }):
		return "one names whole edges, as Cytoscape does, which can export SIF instead"
	case !headed && l.count == 1 && l.delimited() && len(later) > 0 && every(l.free, l.isWords) && !strings.ContainsAny(l.head[0].raw(), "([{0123456789"):
		return "it may be a header, with nothing below it"
	case headed && l.most-l.least > 1 && l.isAlike(a, b) && l.isAlike(a, l.most-1) && l.isUnique(a),
		len(later) > 1 && every(later, numeric) && (l.count < 2 && numeric(b) && !l.holds(later[1], numberCell) || every(later, func(j int) bool { return l.isNear(b, j) }) && (len(later) > 2 || !l.hasFewLoops(a, b))):
		return "a line may hold several edges, a vertex and its neighbours (--format adjlist), or a row of a matrix that is not square"
	}
	return ""
}

// isWeightedTree reports whether "u v w", with a row for each u, is likelier than
// row numbers and edges: it is simple, and is in order or else "v w" is no graph.
func (b body) isWeightedTree(u, v, w int) bool {
	ordered := b.every(func(r *record) bool {
		return len(r.cells) <= v || r.cells[v] < r.cells[u] || r.cells[v] == r.cells[u]+1
	})
	gaps := slices.ContainsFunc(b.head, func(r *record) bool { n, _ := r.whole(u); return int64(b.top[u])-n >= int64(b.count) })
	tiny := b.count < 4 || b.count < 10 && (!b.delimited() || gaps)
	return (tiny || b.isNear(u, v) && (ordered || b.claim(v, w) == twoSides) || !b.isSimple(v, w)) && (b.count > 1000 || b.isSimple(u, v))
}
