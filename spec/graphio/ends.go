package graphio

import (
	"regexp"
	"slices"
	"strings"
)

const nameColumns = "name the two that hold the ends of an edge with --columns, by name or by number from 1"

var edgeName = regexp.MustCompile(`^.+ \([^()]+\) [^()]+$`)

func (l *layout) unclear(why string) (pair, error) {
	first := l.header
	if first == nil {
		first = l.head[0]
	}
	return pair{}, first.errorf("does not show which columns are the ends of an edge: %s; %s", why, nameColumns)
}

// earnEnds chooses among the free columns where no name is sure. The first two
// are the ends, unless another pair shares its vertices where they do not. It
// fails if two pairs have a claim, or none has.
func (l *layout) earnEnds() (pair, error) {
	hint, hinted := l.hintedEnds()
	if hinted && (len(l.free) < 2 || max(hint[0], hint[1]) <= l.free[1] && min(hint[0], hint[1]) <= l.free[0]) {
		return hint, nil
	} else if len(l.free) < 2 {
		return l.unclear("fewer than two can hold vertices")
	}
	l.free = l.free[:min(len(l.free), 16)]
	a, b, later := l.free[0], l.free[1], l.free[2:]
	if l.isSettled() {
		return pair{a, b}, nil
	} else if why := l.otherMeaning(a, b, later); why != "" && !hinted {
		return l.unclear(why)
	} else if len(later) == 0 || len(later) == 1 && l.isNumeric(later[0]) && l.isWords(a) && l.isWords(b) {
		return l.guessEnds(pair{a, b}), nil
	}
	if low := min(l.top[a], l.top[b]) / 8; !hinted && every(l.free, l.isNumeric) && every(later, func(j int) bool { return l.top[j] < low && (!l.holds(j, numberCell) || !l.holds(b, numberCell)) }) {
		l.doubtLaterColumns(b, later) // their numbers are too small, or too large, to be these vertices
		return l.guessEnds(pair{a, b}), nil
	}
	share, fills := l.overlap(a, b)
	rivals := l.rivals(share, fills)
	switch {
	case hinted && len(later) > 1 && hint[1] > hint[0]+1 && l.isNumeric(hint[0]) && !l.hasFewLoops(hint[0], hint[1]):
		return l.unclear("each end may take two columns")
	case hinted && (l.isNumeric(a) && l.numbersRows(a) && share < 0.5 || share == 0 && (slices.Contains(rivals, hint) || !l.isWords(a) || !l.isWords(b))):
		return hint, nil
	case len(rivals) == 0 && share == 0 && !fills && !l.areBipartite(a, b, later):
		return l.unclear("no two share a name")
	case len(rivals) == 0:
		l.doubtLaterColumns(b, later)
		return l.guessEnds(pair{a, b}), nil
	case l.isNumeric(rivals[0][0]):
	case !l.delimited() && l.title == nil && !(rivals[0][0] == b && l.isNumeric(a) && every(later[1:], l.isNumeric)):
		return l.unclear("names may hold spaces, and need quotes, or the rest may be neighbours (--format adjlist)")
	case len(rivals) == 1 && share == 0 && l.isWords(rivals[0][0]):
		return l.guessEnds(rivals[0]), nil
	}
	return l.unclear("more than one pair could be")
}

// hintedEnds returns two columns whose names suggest ends, without proving them.
func (l *layout) hintedEnds() (pair, bool) {
	p, ok := twinEnds(l.title)
	if !ok {
		p, ok = knownEnds(l.title, weakEndNames)
	} else if count(l.title, func(name string) bool { return name != "" && twinStem(name) == twinStem(l.title[p[0]]) }) > 2 {
		return p, false // V1, V2 and V3 say nothing
	}
	return p, ok && !l.isFractional(p[0]) && !l.isFractional(p[1])
}

// guessEnds notes ends that are not where an edge list without a header has them.
func (l *layout) guessEnds(p pair) pair {
	if l.title == nil && (p[1] > p[0]+1 || p[0] > l.free[0] || p[0] > 0 && l.isFractional(0)) {
		l.guessf("columns %d and %d were read as the ends of each edge; --columns confirms or changes that", p[0]+1, p[1]+1)
	}
	return p
}

// rivals returns the pairs of free columns that share vertices, given how much
// the first two do. Numbers of any meaning may coincide, so they must do so
// widely, and give few loops.
func (l *layout) rivals(share float64, fills bool) (list []pair) {
	a, b := l.free[0], l.free[1]
	for n, i := range l.free {
		for _, j := range l.free[max(n+1, 2):] {
			numeric := l.isNumeric(i)
			if numeric != l.isNumeric(j) || numeric && (fills || share >= 0.5 || share > 0 && l.count < 20 || !l.isNumeric(b) && (i == a || 2*l.names(b).size > l.count)) {
				continue
			}
			other, filled := l.overlap(i, j)
			wide := other >= 0.25 && other > 2*share || filled && share == 0 && i != a && l.isNumeric(a)
			if numeric && wide && l.hasFewLoops(i, j) || !numeric && other > 0 && (share == 0 || i <= b) {
				list = append(list, pair{i, j})
			}
		}
	}
	return list
}

// areBipartite reports whether two columns that share no name can be the two
// sides of a graph: no later column has more names, and the first is no key.
func (l *layout) areBipartite(a, b int, later []int) bool {
	size := l.names(b).size
	label := func(j int) bool {
		dates := l.every(func(r *record) bool { return r.at(j) == "" || r.at(j)[0]-'0' <= 9 })
		return l.isNumeric(j) || dates || l.names(j).size <= size && (size > 1 || l.delimited() || l.isNumeric(b))
	}
	key := l.isWords(b) && l.isWords(later[0]) && l.numbersRows(a) || len(later) > 1 && l.isWords(a) && l.isNumeric(b) && l.isUnique(a)
	return every(later, label) && !key
}

// otherMeaning says what else the table may be than edges from column a to b, or returns "".
func (l *layout) otherMeaning(a, b int, later []int) string {
	least, most := l.widths()
	numeric, headed := l.isNumeric, l.title != nil
	numbers := len(later) > 0 && numeric(b) && numeric(later[0])
	switch {
	case headed && (len(l.title) == 2 && l.title[0] == "" || l.isNamed(0, idNames) && l.isNamed(1, labelNames) && !l.shares(0, 1)),
		headed && l.isWords(a) && (l.isFractional(b) || l.isNamed(b, weightNames) && numeric(b)),
		headed && l.count > 2 && (l.isWords(a) && numeric(b) && l.isUnique(a) || len(later) == 0 && numeric(a) && l.isWords(b) && l.isUnique(b)):
		return "it seems to be a table of nodes, with one thing a row"
	case slices.ContainsFunc(l.free, func(i int) bool {
		return l.count > 0 && l.every(func(r *record) bool { return edgeName.MatchString(r.at(i)) })
	}):
		return "one names whole edges, as Cytoscape does, which can export SIF instead"
	case headed && l.count > 1 && l.every(func(r *record) bool { return r.at(a) == r.at(b) }):
		return "the two likeliest are the same in every row"
	case headed && most-least > 1 && numeric(1) == numeric(0) && numeric(most-1) == numeric(0) && l.isUnique(0):
		return "the rows differ in length, and may list neighbours (--format adjlist --header yes)"
	case !headed && l.count == 1 && l.delimited() && len(later) > 0 && every(l.free, l.isWords) && !strings.ContainsAny(l.head[0].raw(), "([{0123456789"):
		return "it may be a header, with nothing below it"
	case numbers && len(later) > 1 && l.count > 2 && every(later[:2], l.isSparse) && l.isSparse(b):
		return "most entries are 0, as in a matrix, but an adjacency matrix is square and has the same names on top and at the side"
	case numbers && l.count > 3 && l.every(func(r *record) bool { return r.kind(a) == wordCell && strings.Contains("tvne", r.at(a)) }):
		return "the first seems to say what kind of line it is"
	case numbers && numeric(a) && l.mayNumberRows(a) && !l.isWeightedTree(a, b, later[0]):
		return "the first may number the rows, or the third may hold weights or neighbours (--format adjlist)"
	case numbers && !headed && len(later) > 1 && every(l.free, numeric) &&
		(l.count < 2 && !l.holds(later[1], numberCell) || len(later) > 2 && l.rangeAlike(b, later) || (len(later) > 2 || l.rangeAlike(b, later)) && !l.hasFewLoops(a, b)):
		return "a line may hold several edges, a vertex and its neighbours (--format adjlist), or a row of a matrix"
	}
	return ""
}

// isSparse reports whether column i is 0 or empty in a third of the rows, or more.
func (l *layout) isSparse(i int) bool {
	filled := 0
	return l.every(func(r *record) bool {
		if x, _ := r.value(i); x != 0 {
			filled++
		}
		return 3*filled <= 2*l.count
	})
}

func (l *layout) mayNumberRows(i int) bool { return l.numbersRows(i) && !l.hasUnitWeights() }

// isWeightedTree reports whether "a b w", with a row for each a, is likelier than
// row numbers and edges: it is simple, and is in order or else "b w" is no graph.
func (l *layout) isWeightedTree(a, b, w int) bool {
	share, fills := l.overlap(b, w)
	ordered := l.every(func(r *record) bool { u, _ := r.value(a); v, _ := r.value(b); return v == u+1 || v < u })
	return l.hasFewLoops(a, b) && (l.count < 3 || l.isSimple(a, b)) && (ordered || l.count < 4 || !fills && share == 0 || !l.isSimple(b, w))
}

// rangeAlike reports whether the later columns reach about as high as column b.
func (l *layout) rangeAlike(b int, later []int) bool {
	return every(later, func(j int) bool { return 2*l.top[j] >= l.top[b] && l.top[j] <= 2*l.top[b]+2 })
}

// doubtLaterColumns notes free columns that are ignored, unless they are plainly weights.
func (l *layout) doubtLaterColumns(b int, later []int) {
	numbers := every(l.free, l.isNumeric)
	if numbers && (l.count > 3 || l.delimited() && l.separator != '\t' || l.isFractional(later[0]+1)) && l.mayNumberRows(l.free[0]) {
		l.guessf("column %d was read as vertices, although it may number the rows; --columns confirms or changes that", l.free[0]+1)
	} else if l.title == nil && (!every(later, l.isNumeric) || numbers && (len(later) > 2 || len(later) > 1 && l.rangeAlike(b, later))) {
		l.guessf("ignored column %d and all else after the two ends of an edge; --columns confirms that, and --format adjlist reads them as neighbours", later[0]+1)
	}
}
