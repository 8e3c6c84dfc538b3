package graphio

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// An edgeReader reads a table with a row for each edge: edges, or csv.
type edgeReader struct {
	*layout
	*namer
	sides   [2]string // what is put before the names of each end
	numeric bool      // most ends are numbers
}

func (l *layout) readEdges() (*draft, error) {
	d := &draft{format: cmp.Or(l.forced, Edges)}
	if l.forced == "" && l.delimited() && (l.separator != '\t' || l.header != nil) {
		d.format = CSV
	}
	e := &edgeReader{layout: l, namer: newNamer(l.source, d), sides: l.sidesOfKONECT()}
	e.literal, e.vouched = l.marked || l.count > 0 && l.head[0].flags&secondQuoted != 0, l.isSettled()
	e.numeric = !l.marked && 2*count(l.head, func(r *record) bool { return max(r.kind(l.from), r.kind(l.to)) <= numberCell && !r.isQuoted() }) > len(l.head)
	for r := range l.rows {
		if err := e.readRow(r); err != nil || e.err != nil {
			return nil, cmp.Or(err, e.err)
		}
	}
	if err := cmp.Or(e.addKONECTVertices(), e.finish()); err != nil {
		return nil, err
	}
	e.compareSNAPCounts()
	d.weighted = l.weight >= 0 && l.find(l.isWeighted) != nil
	if l.count == 0 || l.marked {
		return d, nil
	} else if err := e.refuseOtherMeanings(); err != nil {
		return nil, err
	}
	return d, e.doubtFirstRow()
}

var pythonWeight = regexp.MustCompile(`weight['"]:\s*(?:np\.\w+\()?([-+.\deE]+)`)

func (l *layout) isWeighted(r *record) bool {
	w, ok := r.value(l.weight)
	if text := r.at(l.weight); !ok && strings.Contains(text, "weight") && pythonWeight.MatchString(text) {
		w, ok = decimal(pythonWeight.FindStringSubmatch(text)[1])
	}
	return ok && w != 1
}

// end returns the name in column i, which is empty if the value is missing.
func (e *edgeReader) end(r *record, i int) string {
	if r.kind(i) == missingCell && (e.numeric || r.isQuoted() && !e.marked || e.header != nil && e.isNumeric(e.from)) {
		return ""
	}
	return r.at(i)
}

func (e *edgeReader) readRow(r *record) error {
	if r.kind(e.from) == plainCell && r.kind(e.to) == plainCell && e.sides[0] == "" {
		e.numbers(int32(r.cells[e.from]), int32(r.cells[e.to]))
	} else if from, to := e.end(r, e.from), e.end(r, e.to); from == "" || to == "" {
		return e.readLone(r, from+to, e.sides[min(len(to), 1)])
	} else if h := e.header; h != nil && r.flags == h.flags && from == h.at(e.from) && r.raw() == h.raw() {
		e.doubtf("line %d repeats the header, and was skipped", r.line)
	} else if e.isStray(r) {
		return r.stray()
	} else {
		e.edge(r.line, e.sides[0]+from, e.sides[1]+to)
		return cmp.Or(e.refusePunctuation(r, from), e.refusePunctuation(r, to))
	}
	return nil
}

// isStray reports whether r has words among numbers, or ends a list of names
// with a total, and no vertex ties it to the other rows.
func (e *edgeReader) isStray(r *record) bool {
	from, to := e.from, e.to
	unlike := e.numeric && r.kind(to) > numberCell || r.kind(to) <= numberCell && r.line == e.last && e.count > 2 && e.names(to).size == len(e.names(to).words)+1
	return unlike && r.kind(from) == wordCell && !e.isSettled() &&
		(r.at(from) == r.at(to) && r.line == e.head[0].line || !r.isQuoted() && !e.recurs(r.at(from)) && !e.recurs(r.at(to)))
}

// readLone reads a row with one name, which declares a vertex.
func (e *edgeReader) readLone(r *record, name, side string) error {
	for i := range r.cells {
		if k := r.kind(i); k != emptyCell && k != missingCell && i != e.from && i != e.to && i != e.layout.index {
			return r.errorf("lacks an end of its edge; fill it in, or remove the line")
		}
	}
	switch spaced := strings.Contains(name, " "); {
	case name == "":
		return nil
	case r.width > 1 && (e.header != nil || r.isWide()):
		e.notef("line %d: an end of the edge is empty, so %s was read as a vertex without it", r.line, quote(name))
	case r.width > 1 || r.isQuoted() || e.marked:
	case name[0] != '(' && strings.ContainsAny(name, ",;|\t"), spaced && (e.header != nil || every(strings.Fields(name), isNumber)):
		return r.errorf("is not divided like the other lines; use one separator throughout, or put quotes around it if it is one name")
	case e.isStray(r):
		return r.stray()
	case e.header != nil || spaced:
		e.doubtf("line %d: %s has no second column, and was read as a vertex; if it is not data, put # before it", r.line, quote(name))
	case e.unended && e.d.listed > 0 && r.line == e.last:
		e.doubtf("line %d: the file stops after the lone name %s, which was read as a vertex; check that it is not truncated", r.line, quote(name))
	}
	e.declare(r.line, side+name)
	return nil
}

// doubtFirstRow looks again at a first row that was taken for data. If its
// names are nowhere else, it may be a count, a title or a header after all.
func (e *edgeReader) doubtFirstRow() error {
	const settle = "--header no confirms that, and --header yes skips it"
	r := e.head[0]
	raw, ends := quote(r.raw()), []string{r.at(e.from), r.at(e.to)}
	series := every(ends, e.below(1).inSeries)
	switch {
	case e.forced == Edges || e.options.Header == HeaderNo || e.header != nil || e.d.listed == 0 || e.count < 2:
	case !r.isWide() && (!e.recurs(r.at(0)) || isWhole(r.at(0))):
		e.d.guessf("line %d: %s was read as a vertex, although it may be a title or a count; "+settle, r.line, raw)
	case r.isWide() && isCounting(r.texts(mostColumns), 0) && (e.separator == ',' || len(e.comments) == 0 && (e.delimited() || len(r.cells) > 2)):
		e.d.guessf("line %d: %s was read as an edge, although it may be the header that pandas gives unnamed columns; "+settle, r.line, raw)
	case every(ends, isWord) && !(series && e.d.format == Edges) && every(r.cells, func(c cell) bool { return c&^payload == wordCell || c >= emptyCell }) && !slices.ContainsFunc(ends, e.recurs):
		if err := e.d.build(); err != nil {
			return err
		}
		apart, g := 0, e.d.graph // edges that touch no other, as this one does unless it has two spellings
		for u, v := range g.Edges() {
			if g.Degree(u)+g.Degree(v) == 2 {
				apart++
			}
		}
		lower := func(r *record) bool { return r.at(e.from) == strings.ToLower(r.at(e.from)) }
		if apart > 0 && 10*(apart-1) < g.M() && (e.delimited() || lower(r) && count(e.head, lower) == 1) && e.forced == "" && !series {
			return r.errorf("may be a header or an edge, since its names are nowhere else; choose --header yes, or --header no or --format edges to keep it")
		} else if apart > 0 {
			e.d.guessf("line %d: %s was read as an edge, although its names are nowhere else; "+settle, r.line, raw)
		}
	}
	return nil
}
