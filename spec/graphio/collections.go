package graphio

import (
	"regexp"
	"strconv"
	"strings"
)

// The collections KONECT and SNAP describe an edge list in comments above it.
var (
	konectKind   = regexp.MustCompile(`(?i)^%\s*(bip|sym|asym)(\s+\w*(weighted|positive|signed|dynamic|ratings)\b|$)`)
	konectCounts = regexp.MustCompile(`^%\s*(\d+)\s+(\d+)\s+(\d+)$`)
	snapCounts   = regexp.MustCompile(`(?i)^#\s*Nodes:\s*(\d+)\s+Edges:\s*(\d+)`)
)

func (t *table) sidesOfKONECT() (prefixes [2]string) {
	if _, kind := t.comment(konectKind); kind != nil && strings.EqualFold(kind[0], "bip") {
		t.notef("the file numbers the two sides of a bipartite graph separately, so their vertices are named L1, L2, ... and R1, R2, ...")
		return [2]string{"L", "R"}
	}
	return prefixes
}

// addKONECTVertices adds the vertices that a comment "% m n1 n2" declares.
func (l *layout) addKONECTVertices() error {
	_, kind := l.comment(konectKind)
	line, groups := l.comment(konectCounts)
	if l.flush(); kind == nil || groups == nil {
		return nil
	}
	counts := wholes(groups)
	m, sizes, n := counts[0], counts[1:2+len(l.sides[0])], counts[1]+counts[2]*int64(len(l.sides[0]))
	fits := l.sides[0] != "" || len(l.words) == 0 && int64(l.namer.top) <= n && l.every(func(r *record) bool { return r.cells[0] != 0 && (!r.isWide() || r.cells[1] != 0) })
	if err := l.checkCounts(line, n, 0); err != nil {
		return err
	} else if int64(l.d.listed) < m {
		return countError(line, m, l.d.listed, "edge", "edges")
	} else if !fits || n > 1000+8*int64(l.d.listed) { // a name costs memory, so the file must be large enough to pay for it
		l.doubtf("line %d declares vertices that do not match the edges, so only those in an edge were read", line)
		return nil
	}
	for i, size := range sizes {
		for v := range size {
			l.declare(line, l.sides[i]+strconv.FormatInt(v+1, 10))
		}
	}
	return nil
}

// compareSNAPCounts allows for the several ways in which SNAP's own files count their edges.
func (l *layout) compareSNAPCounts() {
	line, groups := l.comment(snapCounts)
	if c, listed := wholes(groups), int64(l.d.listed); groups != nil && (c[0] != int64(l.d.n) || c[1] != listed && c[1] != 2*listed && 2*c[1] != listed) {
		l.doubtf("line %d declares %d vertices and %d edges, but the file names %d and lists %d; check that it is not truncated", line, c[0], c[1], l.d.n, listed)
	}
}
