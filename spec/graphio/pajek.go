package graphio

import (
	"bytes"
	"maps"
	"slices"
	"strings"
)

// A pajekReader reads a Pajek network: "*Vertices n", then any lines "v label",
// then sections of edges. The vertices are numbered from 1.
type pajekReader struct {
	draft
	section    string // in lower case, without its star
	declared   bool
	firstMode  int // the vertices on one side of a two-mode network, or 0
	entries    int // read so far in a *Matrix
	matrixLine int
}

func readPajek(s *source) (*draft, error) {
	p := &pajekReader{draft: draft{format: Pajek, naming: naming{base: 1, labels: map[int]string{}}}}
	r := newRows(s.Finish(), blanks)
	for r.scan() {
		var err error
		if bytes.HasPrefix(r.cell(0), []byte("*")) {
			err = p.open(s, r)
		} else {
			err = p.readRow(r)
		}
		if err != nil {
			return nil, err
		}
	}
	if err := r.err(); err != nil {
		return nil, err
	} else if !p.declared {
		return nil, lineError(max(r.line, 1), `the file ends without "*Vertices n"; add that line, or name another format with --format`)
	} else if p.section == "vertices" && len(p.naming.labels) > 0 && len(p.naming.labels) < p.n {
		return nil, lineError(r.line, "the file ends among its vertices, before any edges; is it truncated?")
	}
	p.checkLabels()
	return &p.draft, p.closeMatrix()
}

// open starts a section. Those of a project file that hold no edges are skipped.
func (p *pajekReader) open(s *source, r *rows) error {
	section := strings.ToLower(string(r.cell(0)[1:]))
	skipping := p.section == "skipped"
	if err := p.closeMatrix(); err != nil {
		return err
	}
	switch p.section = section; section {
	case "partition", "vector", "cluster", "permutation", "hierarchy", "description":
		p.section = "skipped"
	case "network", "vertices":
		n, ok := whole(r.cell(1))
		firstMode, _ := whole(r.cell(2))
		switch {
		case skipping && section == "vertices" && p.declared:
			p.section = "skipped"
		case p.declared:
			return lineError(r.line, "a second network starts here; put each in a file of its own")
		case section == "vertices" && (!ok || firstMode > n):
			return lineError(r.line, `%s does not count the vertices; write "*Vertices n"`, quote(r.raw))
		case section == "vertices":
			p.n, p.firstMode, p.declared = int(n), int(firstMode), true
			return s.checkCounts(r.line, n, 0)
		}
	case "matrix":
		p.matrixLine, p.entries, p.mirrored = r.line, 0, true
	case "edges", "arcs", "edgeslist", "arcslist":
	default:
		return lineError(r.line, "%s is no section of a Pajek network that can be read; remove it, or export GraphML", quote(r.raw))
	}
	return nil
}

func (p *pajekReader) readRow(r *rows) error {
	switch {
	case p.section == "skipped":
	case !p.declared && p.section == "":
		p.guessf("line %d: skipped %s as a title; a %% before it confirms that", r.line, quote(r.raw))
	case p.section == "vertices":
		v, err := vertexFromOne(r.line, r.cell(0), p.n)
		if _, twice := p.naming.labels[int(v)]; err == nil && twice {
			return lineError(r.line, "vertex %d is described twice; is *Edges missing above it?", v+1)
		}
		p.naming.labels[int(v)] = pajekLabel(r)
		return err
	case p.section == "edges", p.section == "arcs":
		return p.addFromOne(r, 0)
	case p.section == "matrix":
		return p.readEntries(r)
	default:
		u, err := vertexFromOne(r.line, r.cell(0), p.n)
		for i := 1; i < len(r.cells) && err == nil; i++ {
			var v int32
			v, err = vertexFromOne(r.line, bytes.TrimPrefix(r.cell(i), []byte("-")), p.n) // the sign is that of the weight
			p.add(u, v)
		}
		return err
	}
	return nil
}

// pajekLabel returns the label of a vertex, with igraph's escapes undone.
func pajekLabel(r *rows) string {
	label := string(r.cell(1))
	if _, rest, _ := bytes.Cut(r.raw, []byte{'"'}); len(r.cells) > 1 && !r.cells[1].quoted && label[0] == '"' {
		label = string(rest[:max(bytes.LastIndexByte(rest, '"'), 0)]) // networkx does not escape the quotes inside
	}
	return unescapeGML(label)
}

// shape returns the rows and columns of a *Matrix.
func (p *pajekReader) shape() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, p.n - p.firstMode
	}
	return p.n, p.n
}

func (p *pajekReader) readEntries(r *rows) error {
	rows, columns := p.shape()
	for i := range r.cells {
		x, ok := decimal(r.cell(i))
		if !ok || p.entries == rows*columns {
			return lineError(r.line, "%s has no place in a matrix of %d by %d numbers; correct it", quote(r.cell(i)), rows, columns)
		} else if x != 0 {
			p.add(int32(p.entries/columns), int32(p.firstMode+p.entries%columns))
			p.weighted = p.weighted || x != 1
		}
		p.entries++
	}
	return nil
}

func (p *pajekReader) closeMatrix() error {
	if rows, columns := p.shape(); p.section == "matrix" && p.entries < rows*columns {
		return countError(p.matrixLine, int64(rows*columns), p.entries, "entry", "entries")
	}
	return nil
}

// checkLabels drops all the labels if two vertices would have one name.
func (p *pajekReader) checkLabels() {
	labels, seen := p.naming.labels, map[string]bool{}
	for _, v := range slices.Sorted(maps.Keys(labels)) {
		label := labels[v]
		n, isNumber := plain(label)
		if label != "" && (seen[label] || isNumber && n >= 1 && int(n) <= p.n && labels[int(n)-1] == "") {
			p.notef("several vertices would be named %s, so all are named by their numbers", quote(label))
			p.naming.labels = nil
			return
		}
		seen[label] = true
	}
}
