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
func (e *edgeReader) addKONECTVertices() error {
	_, kind := e.comment(konectKind)
	line, groups := e.comment(konectCounts)
	if e.flush(); kind == nil || groups == nil {
		return nil
	}
	counts := wholes(groups)
	m, sizes, n := counts[0], counts[1:2+len(e.sides[0])], counts[1]+counts[2]*int64(len(e.sides[0]))
	fits := e.sides[0] != "" || len(e.words) == 0 && int64(e.namer.top) <= n && e.every(func(r *record) bool { return r.cells[0] != 0 && (!r.isWide() || r.cells[1] != 0) })
	if err := e.checkCounts(line, n, 0); err != nil {
		return err
	} else if int64(e.d.listed) < m {
		return countError(line, m, e.d.listed, "edge", "edges")
	} else if !fits || n > 1000+8*int64(e.d.listed) { // a name costs memory, so the file must be large enough to pay for it
		e.doubtf("line %d declares vertices that do not match the edges, so only those in an edge were read", line)
		return nil
	}
	for i, size := range sizes {
		for v := range size {
			e.declare(line, e.sides[i]+strconv.FormatInt(v+1, 10))
		}
	}
	return nil
}

// compareSNAPCounts allows for the several ways in which SNAP's own files count their edges.
func (e *edgeReader) compareSNAPCounts() {
	line, groups := e.comment(snapCounts)
	if c, listed := wholes(groups), int64(e.d.listed); groups != nil && (c[0] != int64(e.d.n) || c[1] != listed && c[1] != 2*listed && 2*c[1] != listed) {
		e.doubtf("line %d declares %d vertices and %d edges, but the file names %d and lists %d; check that it is not truncated", line, c[0], c[1], e.d.n, listed)
	}
}
