package graphio

import (
	"bytes"
	"slices"
	"strings"

	"github.com/dks/dks/spec/graphio/internal/textfile"
)

// readSIF reads Cytoscape's simple interaction format: on each line a vertex
// alone, or a vertex, a relation and one or more neighbours. If the file has a
// tab anywhere, only tabs divide.
func readSIF(s *source) (*draft, error) {
	g := &grid{separator: blanks, hashNames: true}
	for lines := textfile.NewClippedLines(s.Replay()); g.separator == blanks && lines.Scan(); {
		if bytes.Contains(trim(lines.Text), []byte{'\t'}) {
			g.separator = '\t'
		}
	}
	if err := g.fill(s.Finish(), 0); err != nil {
		return nil, err
	}
	t := &table{source: s, body: newBody(g)}
	if t.count == 0 {
		return nil, errNoGraph
	}
	if _, known := knownEnds(t.head[0].texts(mostColumns), endNames); known && !t.recurs(t.head[0].at(0)) {
		t.guessf("line %d: skipped %s as a header, which SIF does not have; remove it", t.head[0].line, quote(t.head[0].raw()))
		t.body = t.below(1)
	}
	d, err := t.readNeighbours(SIF, 2)
	if err == nil {
		d.notes = append(t.notes, d.notes...)
	}
	return d, err
}

// sifRelations are those that Cytoscape's manual lists or that it writes, and arrows.
var sifRelations = append(strings.Fields("pp pd pr rc cr gl pm mp interacts -- -> <-> - --> =>"), "interacts with")

// isSIF reports whether a table that is not named .sif has relations in its
// second column: words that are never vertices, and are either well known or
// few, between columns that share their names.
func (t *table) isSIF() bool {
	least, most := t.least, t.most
	if least < 3 || least == most && most > 3 || !t.isWords(1) || t.holds(most-1, dictCell) {
		return false
	}
	for i := 2; i < most; i++ {
		if t.isNumeric(i) != t.isNumeric(0) || t.isFractional(i) || t.shares(1, i) {
			return false
		}
	}
	known := t.every(func(r *record) bool { return !r.isWide() || slices.Contains(sifRelations, r.at(1)) })
	return !t.shares(0, 1) && (known || t.shares(0, 2) && 2*t.names(1).size <= t.count && (most == 3 || 3*t.names(1).size <= t.names(0).size))
}
