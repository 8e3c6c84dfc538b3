package graphio

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/dks/dks/spec"
)

// networkxStamp is the comment above the adjacency lists of networkx.
var networkxStamp = regexp.MustCompile(`^# GMT \w{3} \w{3} +\d+ \d\d:\d\d:\d\d \d{4}$`)

func (t *table) isStamped() bool { _, groups := t.comment(networkxStamp); return groups != nil }

// hasColons reports whether every row starts like "a: b c".
func (b body) hasColons() bool {
	return b.every(func(r *record) bool { return len(r.at(0)) > 1 && strings.HasSuffix(r.at(0), ":") })
}

// hasUnitWeights reports whether every row is a lone name or "u v 1".
func (b body) hasUnitWeights() bool {
	return b.every(func(r *record) bool { return !r.isWide() || len(r.cells) == 3 && r.cells[2] == 1 })
}

// isClosed reports whether each name in the rows opens exactly one of them.
func (b body) isClosed() bool {
	if !b.isUnique(0) {
		return false
	}
	heads := b.names(0)
	return b.every(func(r *record) bool {
		for i := range r.cells {
			if !heads.has(r, i) && r.kind(i) != emptyCell {
				return false
			}
		}
		return true
	})
}

// isPlain reports whether r has no name twice, and does not end in -1 as a mark.
func (r *record) isPlain() bool {
	if slices.Max(r.cells) < numberCell {
		sorted := slices.Clone(r.cells)
		slices.Sort(sorted)
		return len(slices.Compact(sorted)) == len(r.cells)
	}
	_, twice := repeatedName(slices.DeleteFunc(r.texts(maxCells), func(name string) bool { return name == "" }))
	return !twice && r.at(len(r.cells)-1) != "-1"
}

// isClosedAdjList reports whether the table is an adjacency list as programs write them.
func (t *table) isClosedAdjList() bool {
	if t.most < 3 || !t.isClosed() || !t.isStamped() && !t.every((*record).isPlain) {
		return t.hasColons() && (t.most < 3 || t.isUnique(0))
	}
	// Edges of weight 1 can have that shape too, if vertex 1 is isolated.
	if t.isStamped() || !t.hasUnitWeights() || t.find(func(r *record) bool { return !r.isWide() && r.at(0) != "1" && t.names(1).has(r, 0) }) != nil {
		return true
	}
	t.guessf("the third column was read as weights of 1; --format edges confirms that, and --format adjlist reads it as the neighbour 1")
	return false
}

// tryNeighbours decides what follows the second cell of a row. It reads the
// table if those are neighbours, and returns nil if they form columns.
func (t *table) tryNeighbours() (*draft, error) {
	if t.most < 3 || !t.holds(0, plainCell, numberCell, wordCell) {
		return nil, nil
	} else if t.isSIF() {
		t.guessf("the second column was read as the kind of each edge, as in SIF; --format sif confirms that, and --columns chooses other ends")
		return t.readNeighbours(SIF, 2)
	}
	numbered, ragged := t.isNumeric(0) && t.isNumeric(1), t.least < t.most
	alike, mixed := true, false // every later cell could be a vertex; some column has words and other things
	for i := 2; i < t.most; i++ {
		words := t.holds(i, wordCell)
		alike = alike && !t.holds(i, dictCell) && (numbered && !words && !t.isFractional(i) || !numbered && !t.holds(i, plainCell, numberCell) && !t.holds(0, plainCell))
		mixed = mixed || words && !numbered && t.holds(i, plainCell, numberCell, dictCell)
	}
	r := t.find(func(r *record) bool { return len(r.cells) > t.least || len(r.cells) > 2 && !ragged })
	named := func(r *record) bool { return len(r.cells) < 3 || t.names(0).has(r, 2) || t.names(1).has(r, 2) }
	declared := func(r *record) bool { return !r.isWide() && t.names(2).has(r, 0) && !t.hasUnitWeights() }
	switch listed := alike && (ragged || t.lone || !numbered) && t.isUnique(0); {
	case ragged && t.count > 2 && t.lastWidth[len(r.cells)] == r.line && !r.isQuoted() && t.isProse(r) && !t.recurs(r.at(0)) && !t.recurs(r.at(1)) && (alike || mixed || !t.isWords(0)):
		return nil, r.errorf(stray)
	case !t.delimited() && (mixed || listed && !numbered && (t.hasSplitNames() || (ragged || t.lone) && t.count > 2 && !t.shares(0, 1) && !t.shares(0, 2) && !t.shares(1, 2))):
		return nil, r.errorf("seems to hold a name with spaces; put quotes around such names or divide the columns by tabs, or else choose --format edges or --format adjlist")
	case listed && ragged && (t.most > 3 || !numbered) && !t.every((*record).isPlain):
	case listed && (ragged || t.lone) && !numbered, listed && ragged && (t.most > 3 || t.every(named)):
		return t.chooseAdjList()
	case !ragged && !(listed && t.find(declared) != nil), !alike && (t.delimited() || numbered || !t.holds(2, wordCell)), t.delimited() && t.head[0].width == t.most && !numbered && !t.shares(1, 2):
		return nil, nil
	case numbered && !listed && (t.most == 3 || t.least > 2 && t.most == 4):
		t.guessf("line %d: the lines differ in length, and only the first two names of each were read; --format edges confirms that, and --format adjlist reads the rest as neighbours", r.line)
		return nil, nil
	}
	return nil, r.errorf("has more than two names: the rest may be weights, more neighbours, or parts of a name with spaces, which needs quotes; choose --format edges or --format adjlist")
}

// hasSplitNames reports whether two words occur more than once, and only side by side.
func (b body) hasSplitNames() bool {
	uses, pairs := map[string]int{}, map[[2]string]int{}
	for r := range b.rows {
		for i := range r.cells {
			if uses[r.at(i)]++; i > 0 && len(r.cells) > 2 {
				pairs[[2]string{r.at(i - 1), r.at(i)}]++
			}
		}
	}
	return !b.every(func(r *record) bool {
		n := pairs[[2]string{r.at(0), r.at(1)}]
		return n < 2 || n < uses[r.at(0)] || n < uses[r.at(1)] || r.isQuoted()
	})
}

func (t *table) chooseAdjList() (*draft, error) {
	t.remark(!t.isStamped(), "read each line as a vertex and its neighbours; --format adjlist confirms that, and --format edges reads only its first two names")
	return t.readNeighbours(AdjList, 1)
}

// readNeighbours joins the first cell of each row to those from a column on.
func (t *table) readNeighbours(f Format, first int) (*draft, error) {
	d := &draft{format: f}
	names, colons := newNamer(t.source, d), t.hasColons()
	for r := range t.rows {
		head := r.at(0)
		if colons {
			head = strings.TrimSuffix(head, ":")
		}
		if head == "" || f == SIF && len(r.cells) == 2 {
			return nil, r.errorf(lacksEnd)
		}
		u, err := names.declare(r.line, head), t.refusePunctuation(r, head)
		for i := first; i < len(r.cells) && err == nil; i++ {
			if r.kind(i) == plainCell {
				names.numbers(u, int32(r.cells[i]))
			} else if name := r.at(i); name != "" {
				d.add(u, names.token(r.line, name))
				err = t.refusePunctuation(r, name)
			}
		}
		if err != nil || names.err != nil {
			return nil, cmp.Or(err, names.err)
		}
	}
	// Listing every edge from both ends is the format's custom, not a repeat.
	d.verify = func(g *spec.Graph) error {
		d.mirrored = d.repeats(g) == g.M()
		return nil
	}
	return d, names.finish()
}
