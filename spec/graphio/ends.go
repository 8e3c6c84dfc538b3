package graphio

import (
	"regexp"
	"slices"
	"strings"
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
	case !b.isAlike(i, j) || b.count > 5 && !b.hasFewLoops(i, j):
		return noClaim
	case !b.isNumeric(i) && b.shares(i, j):
		return sameWords
	case b.isNear(i, j) && b.shares(i, j), b.isNumeric(i) && b.fillRange(i, j):
		return sameNumbers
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
	if len(l.free) < 2 && !hinted {
		return p, "fewer than two can hold vertices"
	} else if len(l.free) < 2 {
		return hint, ""
	}
	l.free = l.free[:min(len(l.free), 16)]
	a, b, later := l.free[0], l.free[1], l.free[2:]
	if hinted && (min(hint[0], hint[1]) <= b || !l.isWords(a) || !l.isWords(b) || l.isWords(hint[0]) && l.claim(a, b) < sameWords) {
		return hint, ""
	} else if l.isSettled() || l.count == 0 {
		return pair{a, b}, ""
	} else if why = l.otherMeaning(a, b, later); why != "" || len(later) == 0 {
		return pair{a, b}, why
	}
	first, rivals := l.rivals()
	mayCount := l.isNumeric(later[0]) && l.numbersRows(a) && !l.hasUnitWeights()
	switch c := later[0]; {
	case mayCount && (l.count > 2 || l.count == 2 && l.head[0].cells[a] <= 1) && l.claim(b, c) > noClaim && !l.isWeightedTree(a, b, c):
		return p, "the first may number the rows, or the third may hold weights or neighbours (--format adjlist)"
	case len(rivals) == 1 && l.claim(rivals[0][0], rivals[0][1]) == sameWords && (first == noClaim || first == twoSides && l.isWords(a)) && (l.delimited() || l.title != nil || l.isNumeric(a)):
		return rivals[0], ""
	case len(rivals) > 0, first <= twoSides && !l.areSides(a, b, later):
		return p, "more than one pair could be, or names hold spaces and need quotes, or the rest are neighbours (--format adjlist)"
	case mayCount && (l.count > 3 || l.delimited() && l.separator != '\t' || l.isFractional(c+1)):
		l.guessf("column %d was read as vertices, although it may number the rows; --columns confirms or changes that", a+1)
	case l.title == nil && (!every(later, l.isNumeric) || len(later) > 2 || l.isNear(b, c+1)):
		l.guessf("ignored column %d and all else after the two ends of an edge; --columns confirms that, and --format adjlist reads them as neighbours", c+1)
	}
	return pair{a, b}, ""
}

// hintedEnds returns two columns whose names suggest ends, without proving them.
func (l *layout) hintedEnds() (pair, bool) {
	p, ok := twinEnds(l.title)
	if !ok {
		p, ok = knownEnds(l.title, weakEndNames)
	} else if count(l.title, func(name string) bool { return name != "" && twinStem(name) == twinStem(l.title[p[0]]) }) > 2 {
		return p, false // V1, V2 and V3 say nothing
	}
	return p, ok && !l.isFractional(p[0]) && !l.isFractional(p[1]) && (len(l.free) < 3 || max(p[0], p[1]) == l.free[1] || l.claim(p[0], p[1]) > noClaim)
}

// rivals returns the claim of the first two free columns, and the pairs with a better
// one. Words that go on into a third column are a rival too. Numbers coincide so easily
// that they count only side by side, before any words that are shared, and, against
// a fair claim, in six rows or more.
func (l *layout) rivals() (first claim, list []pair) {
	first, best := l.claim(l.free[0], l.free[1]), noClaim
	for n, i := range l.free {
		for m, j := range l.free {
			apart := m > n+2 || m == n+2 && l.isNumeric(l.free[n+1])
			chance := l.isNumeric(i) && (apart || first >= sameNumbers || best == sameWords || l.count < 2 || first == twoSides && l.count < 6)
			if m < 2 || m <= n || chance || !l.isAlike(i, j) || !l.hasFewLoops(i, j) {
				continue
			} else if c := l.claim(i, j); c > first && first < sameNumbers && (c > twoSides || best == noClaim) || c == sameWords && n < 2 {
				if best == twoSides {
					list = nil
				}
				best, list = c, append(list, pair{i, j})
			}
		}
	}
	return first, list
}

// areSides reports whether two columns that share no name can be the two
// sides of a graph: no later column has more names, and the first is no key.
func (l *layout) areSides(a, b int, later []int) bool {
	label := func(j int) bool {
		if l.isNumeric(j) {
			return l.isAlike(a, b) || !l.isNear(b, j)
		}
		dates := every(l.head, func(r *record) bool { return r.at(j) == "" || r.at(j)[0]-'0' <= 9 })
		return dates || l.names(j).size <= l.names(b).size && (l.names(b).size > 1 || l.delimited() || l.isNumeric(b))
	}
	return every(later, label) && (l.isAlike(a, b) || len(later) == 1 && l.isNumeric(later[0]) || !l.isUnique(a))
}

var edgeName = regexp.MustCompile(`^.+ \([^()]+\) [^()]+$`)

// otherMeaning says what else the table may be than edges from column a to b, or returns "".
func (l *layout) otherMeaning(a, b int, later []int) string {
	least, most := l.widths()
	numeric, headed := l.isNumeric, l.title != nil
	sparse := func(i int) bool {
		return numeric(i) && l.atMost(2*l.count/3, func(r *record) bool { x, _ := r.value(i); return x != 0 })
	}
	switch {
	case headed && (len(l.title) == 2 && l.title[0] == "" || l.isNamed(0, idNames) && l.isNamed(1, labelNames) && !l.shares(0, 1)),
		l.isNamed(b, labelNames) && isKeyName(l.title[a]) && l.count > 2 && l.isUnique(a) && (numeric(b) || !l.shares(a, b)),
		l.isFractional(b) && (l.isFractional(b+1) && l.isFractional(b+2) || l.count > 2 && !l.shares(a, b)),
		headed && l.isWords(a) && (l.isFractional(b) || l.isNamed(b, weightNames) && numeric(b)),
		headed && l.count > 2 && (l.isWords(a) && numeric(b) && l.isUnique(a) || len(later) == 0 && numeric(a) && l.isWords(b) && l.isUnique(b)):
		return "it seems to be a table of nodes, with one thing a row"
	case slices.ContainsFunc(l.free, func(i int) bool { return l.every(func(r *record) bool { return edgeName.MatchString(r.at(i)) }) }):
		return "one names whole edges, as Cytoscape does, which can export SIF instead"
	case headed && l.count > 1 && l.every(func(r *record) bool { return r.at(a) == r.at(b) }):
		return "the two likeliest are the same in every row"
	case !headed && l.count == 1 && l.delimited() && len(later) > 0 && every(l.free, l.isWords) && !strings.ContainsAny(l.head[0].raw(), "([{0123456789"):
		return "it may be a header, with nothing below it"
	case headed && most-least > 1 && l.isAlike(0, 1) && l.isAlike(0, most-1) && l.isUnique(0),
		len(later) > 1 && l.count > 2 && every(l.free[1:4], sparse),
		len(later) > 1 && every(later, numeric) && (l.count < 2 && numeric(b) && !l.holds(later[1], numberCell) || every(later, func(j int) bool { return l.isNear(b, j) }) && (len(later) > 2 || !l.hasFewLoops(a, b))):
		return "a line may hold several edges, a vertex and its neighbours (--format adjlist), or a row of a matrix that is not square"
	}
	return ""
}

// isWeightedTree reports whether "u v w", with a row for each u, is likelier than
// row numbers and edges: it is simple, and is in order or else "v w" is no graph.
func (b body) isWeightedTree(u, v, w int) bool {
	ordered := b.every(func(r *record) bool {
		return len(r.cells) <= v || r.cells[v] == r.cells[u]+1 || r.cells[v] < r.cells[u]
	})
	return b.isSimple(u, v) && (b.count < 4 || !b.isSimple(v, w) || b.isNear(u, v) && (ordered || b.claim(v, w) == twoSides))
}
