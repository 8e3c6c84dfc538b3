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

// hasColons reports whether every row starts like "a: b c".
func (t *table) hasColons() bool {
	return t.every(func(r *record) bool {
		return r.kind(0) == wordCell && len(r.at(0)) > 1 && strings.HasSuffix(r.at(0), ":")
	})
}

// isClosed reports whether each name in the rows opens exactly one of them.
func (b body) isClosed() bool {
	return b.isUnique(0) && b.every(func(r *record) bool {
		for i := range r.cells {
			if !b.names(0).has(r, i) && r.kind(i) != emptyCell {
				return false
			}
		}
		return true
	})
}

// isClosedAdjList reports whether the table is an adjacency list as programs
// write them: a row for each vertex, and no name twice in a row.
func (t *table) isClosedAdjList() bool {
	if _, most := t.widths(); most < 3 || !t.isClosed() {
		return t.hasColons()
	}
	if _, stamp := t.comment(networkxStamp); stamp != nil {
		return true
	}
	if !t.hasPlainRows() || t.startsWithCount() {
		return false
	}
	// Edges of weight 1 can have that shape too, if vertex 1 is isolated.
	if !t.hasUnitWeights() || t.find(func(r *record) bool { return !r.isWide() && r.at(0) != "1" && t.names(1).has(r, 0) }) != nil {
		return true
	}
	t.guessf("the third column was read as weights of 1; --format edges confirms that, and --format adjlist reads it as the neighbour 1")
	return false
}

// hasPlainRows reports whether no row has a name twice, or ends in -1 as a mark.
func (t *table) hasPlainRows() bool {
	return t.every(func(r *record) bool {
		_, twice := repeatedName(slices.DeleteFunc(r.texts(maxCells), func(name string) bool { return name == "" }))
		return !twice
	}) && !t.every(func(r *record) bool { return r.at(len(r.cells)-1) == "-1" })
}

// startsWithCount reports whether the first row counts an adjacency list below it.
func (t *table) startsWithCount() bool {
	return t.options.Header == "" && t.count > 3 && len(t.head[0].cells) < 3 && t.head[0].cells[0] == cell(t.count-1) && t.head[1].cells[0] <= 1 && t.below(1).isClosed()
}

// hasUnitWeights reports whether every row is a lone name or "u v 1".
func (t *table) hasUnitWeights() bool {
	return t.every(func(r *record) bool { return !r.isWide() || len(r.cells) == 3 && r.cells[2] == 1 })
}

// tryNeighbours decides what follows the second cell of a row. It reads the
// table if those are neighbours, and returns nil if they form columns.
func (t *table) tryNeighbours() (*draft, error) {
	least, most := t.widths()
	if t.holds(1, dictCell) && !t.holds(0, dictCell) {
		return nil, t.head[0].errorf("starts a multiline adjacency list of networkx, which cannot be read; use write_adjlist or write_edgelist")
	} else if _, stamp := t.comment(networkxStamp); stamp != nil && !t.isClosed() && (most != 2 || t.hasLoneRows() || t.isUnique(0)) && t.count > 1 {
		return nil, t.head[0].errorf("starts an adjacency list of networkx in which some name has no line of its own; names hold spaces, so write it with delimiter=',', or it is truncated, or choose --format adjlist")
	} else if most < 3 || !t.holds(0, plainCell, numberCell, wordCell) {
		return nil, nil
	}
	if t.isSIF() {
		t.guessf("the second column was read as the kind of each edge, as in SIF; --format sif confirms that, and --columns chooses other ends")
		return t.readNeighbours(SIF, 2)
	}
	numbered := t.isNumeric(0) && t.isNumeric(1)
	alike, mixed := true, false // every later cell could be a vertex; some column has words and other things
	for i := 2; i < most; i++ {
		words := t.holds(i, wordCell)
		alike = alike && !t.holds(i, dictCell) && (numbered && !words && !t.isFractional(i) || !numbered && !t.holds(i, plainCell, numberCell) && !t.holds(0, plainCell))
		mixed = mixed || words && !numbered && t.holds(i, plainCell, numberCell, dictCell)
	}
	r := t.find(func(r *record) bool { return len(r.cells) > least || len(r.cells) > 2 && least == most })
	declared := func(r *record) bool { return !r.isWide() && t.names(2).has(r, 0) && !t.hasUnitWeights() }
	switch listed := alike && t.isUnique(0); {
	case least < most && !slices.ContainsFunc(r.texts(16), t.recurs) && t.count > 2 && t.lastWidth[len(r.cells)] == r.line && !r.isQuoted() && slices.ContainsFunc(r.ends(), isWord) && (alike || mixed || !t.isWords(0)):
		return nil, r.stray()
	case !t.delimited() && (mixed || listed && !numbered && (t.hasSplitNames() || (least < most || t.hasLoneRows()) && t.count > 2 && !t.shares(0, 1) && !t.shares(0, 2) && !t.shares(1, 2))):
		return nil, r.errorf("seems to hold a name with spaces; put quotes around such names or divide the columns by tabs, or else choose --format edges or --format adjlist")
	case listed && numbered && least < most && t.every(func(r *record) bool { return r.isWide() && r.cells[1] == cell(len(r.cells)-2) }):
		return nil, r.errorf("seems to give the number of its neighbours before them; remove that column, or choose --format adjlist")
	case numbered && least < most && t.startsWithCount():
		return nil, t.head[0].errorf("seems to count the vertices of an adjacency list; choose --format adjlist, with --header yes to skip it")
	case listed && least < most && !t.hasPlainRows() && (most > 3 || !numbered):
	case listed && (least < most || t.hasLoneRows()) && !numbered, listed && least < most && (most > 3 || t.every(func(r *record) bool { return len(r.cells) < 3 || t.names(0).has(r, 2) || t.names(1).has(r, 2) })):
		return t.chooseAdjList()
	case least == most && !(listed && t.find(declared) != nil), !alike && (t.delimited() || numbered || !t.holds(2, wordCell)), t.delimited() && t.head[0].width == most && !numbered && !t.shares(1, 2):
		return nil, nil
	case numbered && !listed && (most == 3 || least > 2 && most == 4):
		t.guessf("line %d: the lines differ in length, and only the first two names of each were read; --format edges confirms that, and --format adjlist reads the rest as neighbours", r.line)
		return nil, nil
	}
	return nil, r.errorf("has more than two names: the rest may be weights, more neighbours, or parts of a name with spaces, which needs quotes; choose --format edges or --format adjlist")
}

// hasSplitNames reports whether two words occur more than once, and only side by side.
func (t *table) hasSplitNames() bool {
	uses, pairs := map[string]int{}, map[[2]string]int{}
	for r := range t.rows {
		for i := range r.cells {
			if uses[r.at(i)]++; i > 0 && len(r.cells) > 2 && !r.isQuoted() {
				pairs[[2]string{r.at(i - 1), r.at(i)}]++
			}
		}
	}
	for p, n := range pairs {
		if n > 1 && n == uses[p[0]] && n == uses[p[1]] && t.names(0).words[p[0]] {
			return true
		}
	}
	return false
}

func (t *table) chooseAdjList() (*draft, error) {
	_, stamp := t.comment(networkxStamp)
	_, most := t.widths()
	if seen := newNameSet(); most > 2 && !t.isUnique(0) {
		return nil, t.find(func(r *record) bool { return !seen.add(r, 0) }).errorf("gives the neighbours of a vertex twice; put each graph in a file of its own, or choose --format adjlist to join them")
	}
	t.remark(stamp == nil, "read each line as a vertex and its neighbours; --format adjlist confirms that, and --format edges reads only its first two names")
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
			return nil, r.errorf("lacks an end of its edge; fill it in, or remove the line")
		}
		u := names.declare(r.line, head)
		for i := range r.cells {
			if name := r.at(i); name == "" {
			} else if err := cmp.Or(t.refusePunctuation(r, name), names.err); err != nil {
				return nil, err
			} else if i >= first {
				d.add(u, names.token(r.line, name))
			}
		}
	}
	// Listing every edge from both ends is the format's custom, not a repeat.
	d.verify = func(g *spec.Graph) error {
		d.mirrored = d.repeats(g) == g.M()
		return nil
	}
	return d, names.finish()
}
