package graphio

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/dks/dks/spec"
)

var (
	konectKind   = regexp.MustCompile(`(?i)^%\s*(bip|sym|asym)(\s+\w*(weighted|positive|signed|dynamic|ratings)\b|$)`)
	konectCounts = regexp.MustCompile(`^%\s*(\d+)\s+(\d+)\s+(\d+)$`)
	snapCounts   = regexp.MustCompile(`(?i)^#\s*Nodes:\s*(\d+)\s+Edges:\s*(\d+)`)
	pythonWeight = regexp.MustCompile(`weight['"]:\s*(?:np\.\w+\()?([-+.\deE]+)`)
)

// An edgeReader reads a table with a row for each edge: edges, or csv.
type edgeReader struct {
	*table
	columns
	d       *draft
	namer   *namer
	sides   [2]string // what is put before the names of each end
	numeric bool      // most ends are numbers, so a word among them is suspect
	zeros   int       // rows of weight 0, loops apart
}

func (t *table) readEdges(c columns) (*draft, error) {
	e := &edgeReader{table: t, columns: c, d: &draft{format: t.forced}}
	if t.forced == "" {
		if e.d.format = Edges; t.delimited() && (t.separator != '\t' || t.header != nil) {
			e.d.format = CSV
		}
	}
	e.namer = newNamer(t.source, e.d)
	e.namer.literal = t.marked || t.count > 0 && t.head[0].flags&secondQuoted != 0
	e.namer.vouched = t.isSettled()
	e.numeric = !t.marked && 2*count(t.head, func(r *record) bool { return max(r.kind(c.from), r.kind(c.to)) <= numberCell && !r.isQuoted() }) > len(t.head)
	if _, kind := t.comment(konectKind); kind != nil && strings.EqualFold(kind[1], "bip") {
		e.sides = [2]string{"L", "R"}
		t.notef("the file numbers the two sides of a bipartite graph separately, so their vertices are named L1, L2, ... and R1, R2, ...")
	}
	for r := range t.rows() {
		if err := e.readRow(r); err != nil || e.namer.err != nil {
			return nil, cmp.Or(err, e.namer.err)
		}
	}
	e.namer.flush()
	if err := cmp.Or(e.addKONECTVertices(), e.namer.finish()); err != nil {
		return nil, err
	}
	if line, counts := e.comment(snapCounts); counts != nil { // SNAP's own files count their edges in several ways
		n, _ := whole(counts[1])
		m, _ := whole(counts[2])
		if listed := int64(e.d.listed); n != int64(e.d.n) || m != listed && m != 2*listed && 2*m != listed {
			e.doubtf("line %d declares %d vertices and %d edges, but the file names %d and lists %d; check that it is not truncated", line, n, m, e.d.n, listed)
		}
	}
	if t.count == 0 || t.marked {
		return e.d, nil
	}
	e.doubtFirstRow()
	return e.d, e.refuseOtherMeanings()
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
		e.namer.numbers(int32(r.cells[e.from]), int32(r.cells[e.to]))
	} else if from, to := e.end(r, e.from), e.end(r, e.to); from == "" || to == "" {
		return e.readLone(r, from, to)
	} else if h := e.header; h != nil && r.flags == h.flags && from == h.at(e.from) && r.raw() == h.raw() {
		e.doubtf("line %d repeats the header, and was skipped", r.line)
		return nil
	} else if err := cmp.Or(e.refusePunctuation(r, from), e.refusePunctuation(r, to)); err != nil {
		return err
	} else if r.kind(e.from) == wordCell && (e.numeric && r.kind(e.to) == wordCell || r.kind(e.to) <= numberCell && e.isTotal(r)) && !e.isSettled() && (from == to && r.line == e.head[0].line || !r.isQuoted() && !e.recurs(from) && !e.recurs(to)) {
		return r.errorf("is unlike the other lines, and shares no vertex with them; put # before it if it is not data, or choose --format edges")
	} else if e.sides[0] == "" {
		e.namer.edge(r.line, from, to)
	} else {
		e.namer.edge(r.line, e.sides[0]+from, e.sides[1]+to)
	}
	if e.weight < 0 || e.d.weighted && e.d.listed > 1<<10 && e.zeros == 0 {
		return nil
	} else if w, ok := r.value(e.weight); ok {
		if e.d.weighted = e.d.weighted || w != 1; w == 0 && r.at(e.from) != r.at(e.to) {
			e.zeros++
		}
	} else if text := r.at(e.weight); !e.d.weighted && strings.Contains(text, "weight") {
		if m := pythonWeight.FindStringSubmatch(text); m != nil {
			e.d.weigh([]byte(m[1]))
		}
	}
	return nil
}

// isTotal reports whether r, with a number for its second end, is the last row below names.
func (e *edgeReader) isTotal(r *record) bool {
	return r.line == e.lastWidth[min(len(r.cells), mostColumns)] && r.line == slices.Max(e.lastWidth[:]) && e.count > 2 && e.names(e.to).size == len(e.names(e.to).words)+1
}

// refusePunctuation fails on a program's printout, such as "[0, 1]" or
// "a: b, c", whose punctuation would otherwise end up in names.
func (t *table) refusePunctuation(r *record, name string) error {
	first, last := name[0], name[len(name)-1]
	if first|' ' != '{' && first != '(' && last|' ' != '}' && last != ')' && last != ',' && last != '.' || t.forced != "" || t.marked || r.isQuoted() {
		return nil
	}
	balanced := func(text string) bool {
		return every([]string{"()", "[]", "{}"}, func(p string) bool { return strings.Count(text, p[:1]) == strings.Count(text, p[1:]) })
	}
	if !balanced(name) && (balanced(r.raw()) || r.line == t.head[0].line && first|' ' == '{') || !t.delimited() && len(name) > 1 && last == ',' {
		return r.errorf("would give the name %s, with part of the punctuation; write each edge as two plain names, or put quotes around a name that is meant so", quote(name))
	}
	return nil
}

// readLone reads a row with one name, which declares a vertex.
func (e *edgeReader) readLone(r *record, from, to string) error {
	name, side := from+to, min(len(to), 1)
	for i := range r.cells {
		if k := r.kind(i); k != emptyCell && k != missingCell && i != e.from && i != e.to && i != e.index {
			return r.errorf("lacks an end of its edge; fill it in, or remove the line")
		}
	}
	bare := r.width == 1 && !r.isQuoted() && !e.marked
	switch {
	case name == "":
		return nil
	case r.width > 1 && (e.header != nil || len(r.cells) > 1):
		e.notef("line %d: an end of the edge is empty, so %s was read as a vertex without it", r.line, quote(name))
	case !bare:
	case name[0] != '(' && strings.ContainsAny(name, ",;|\t"), strings.Contains(name, " ") && (e.header != nil || every(strings.Fields(name), isNumber)):
		return r.errorf("is not divided like the other lines; use one separator throughout, or put quotes around it if it is one name")
	case e.numeric && r.kind(0) == wordCell && !e.isSettled() && !e.recurs(name):
		return r.errorf("is unlike the other lines, which hold numbers; put # before it if it is not data, or choose --format edges")
	case e.header != nil || strings.Contains(name, " "):
		e.doubtf("line %d: %s has no second column, and was read as a vertex; if it is not data, put # before it", r.line, quote(name))
	case e.unended && e.d.listed > 0 && r.line == slices.Max(e.lastWidth[:]):
		e.doubtf("line %d: the file stops after the lone name %s, which was read as a vertex; check that it is not truncated", r.line, quote(name))
	}
	e.namer.declare(r.line, e.sides[side]+name)
	return nil
}

// refuseOtherMeanings fails on a table whose rows pass for edges, but were meant otherwise.
func (e *edgeReader) refuseOtherMeanings() error {
	first, n, listed := e.head[0], e.d.n, e.d.listed
	if r := e.listsVertices(e.columns); r != nil && (e.isSettled() || e.header != nil && e.header.raw() == "Source,Target") {
		e.doubtf("line %d: %s was read as one vertex; if it lists several, give each edge a row of its own", r.line, quote(r.at(e.to)))
	} else if r != nil {
		return r.errorf("seems to list several vertices in one column; give each edge a row of its own, or choose --columns if %s is one name", quote(r.at(e.to)))
	}
	inName := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
	odd := func(r *record) bool {
		name := r.at(0)
		return len(name) > 1 && strings.Trim(name, "01") == "" && name[0] == '0' || strings.TrimFunc(name, inName) != ""
	}
	switch {
	case e.isSettled():
	case e.zeros > 0 && n > 2 && (listed == n*n || n > 3 && 4*e.zeros > listed && slices.Contains([]int{n * (n - 1), n * (n - 1) / 2, n * (n + 1) / 2}, listed)):
		return first.errorf("starts a list of every pair of vertices, with 0 in column %d for some, as a matrix has; remove those rows if they are no edges, or choose --columns to keep them", e.weight+1)
	case e.forced == "" && n < 3 && listed > 3 && e.lastKind[3] != e.lastKind[mostColumns-1]:
		return first.errorf("holds two values where its ends should be, but the rows form no adjacency matrix, which is square and has any names above it and on its left; correct it, or choose --format edges")
	case e.header != nil:
	case listed == 0 && e.find(odd) != nil:
		return e.find(odd).errorf("fits no known format, and no line holds two names; write each edge as two names without punctuation, divided by a space or a comma, or choose --format edges")
	case listed == 0 && n < e.count:
		return first.errorf("starts a list of single names, some of them repeated; write the two ends of each edge on one line, or choose --format edges")
	case listed == 0 && !e.numbersRows(0):
		e.guessf("no line holds two names, so the graph has no edges; if the file is not an edge list, name its --format")
	case e.isWords(e.from) && e.isNumeric(e.to) && e.every(func(r *record) bool { return strings.HasPrefix(r.at(e.from), "(") }):
		return first.errorf("looks like a pair and its weight, as MATLAB prints a sparse matrix; write the two numbers of each pair without brackets, or choose --format edges")
	case listed > 0 && e.delimited() && !first.isQuoted() && e.every(func(r *record) bool { return strings.Contains(r.at(0), ": ") }) && !e.shares(0, 1):
		return first.errorf("would give the name %s, with part of the punctuation; write a vertex and its neighbours with spaces between them, and no commas", quote(first.at(0)))
	}
	return nil
}

// addKONECTVertices adds the vertices that a comment "% m n1 n2" declares.
func (e *edgeReader) addKONECTVertices() error {
	_, kind := e.comment(konectKind)
	line, counts := e.comment(konectCounts)
	if kind == nil || counts == nil {
		return nil
	}
	m, _ := whole(counts[1])
	left, _ := whole(counts[2])
	right, _ := whole(counts[3])
	if e.sides[0] == "" {
		right = 0
	}
	if err := e.checkCounts(line, left+right, 0); err != nil {
		return err
	} else if int64(e.d.listed) < m {
		return countError(line, m, e.d.listed, "edge", "edges")
	}
	// A name costs memory, so the file must be large enough to pay for it.
	fits := e.sides[0] != "" || len(e.namer.words) == 0 && int64(e.namer.top) <= left && e.every(func(r *record) bool { return !slices.Contains(r.cells[:min(len(r.cells), 2)], 0) })
	if !fits || left+right > 1000+8*int64(e.d.listed) {
		e.doubtf("line %d declares vertices that do not match the edges, so only those in an edge were read", line)
		return nil
	}
	for i, n := range [2]int64{left, right} {
		for v := range n {
			e.namer.declare(line, e.sides[i]+strconv.FormatInt(v+1, 10))
		}
	}
	return nil
}

// doubtFirstRow looks again at a first row that was taken for data. If its
// names are nowhere else, it may be a count, a title or a header after all.
func (e *edgeReader) doubtFirstRow() {
	d, r := e.d, e.head[0]
	if e.forced == Edges || e.options.Header == HeaderNo || e.header != nil || d.listed == 0 || e.count < 2 {
		return
	}
	const settle = "--header no confirms that, and --header yes skips it"
	line, raw, ends := r.line, quote(r.raw()), []string{r.at(e.from), r.at(e.to)}
	series := every(ends, e.below(1).inSeries)
	switch {
	case !r.isWide() && (!e.recurs(r.at(0)) || isWhole(r.at(0))):
		d.guessf("line %d: %s was read as a vertex, although it may be a title or a count; "+settle, line, raw)
	case r.isWide() && isCounting(r.texts(mostColumns), 0) && (e.separator == ',' || len(e.comments) == 0 && (e.delimited() || len(r.cells) > 2)):
		d.guessf("line %d: %s was read as an edge, although it may be the header that pandas gives unnamed columns; "+settle, line, raw)
	case every(ends, isWord) && !(series && d.format == Edges) && !slices.ContainsFunc(r.texts(mostColumns), isNumber) && r.kind(len(r.cells)-1) != dictCell && !slices.ContainsFunc(ends, e.recurs):
		lower := func(r *record) bool { return r.at(e.from) == strings.ToLower(r.at(e.from)) }
		refuse := (e.delimited() || lower(r) && count(e.head, lower) == 1) && e.forced == "" && !series
		d.verify = func(g *spec.Graph) error {
			apart := 0 // edges that touch no other, as this one does
			for u, v := range g.Edges() {
				if g.Degree(u)+g.Degree(v) == 2 {
					apart++
				}
			}
			if apart == 0 {
				return nil // two spellings of one name
			} else if refuse && 10*(apart-1) < g.M() {
				return lineError(line, "%s may be a header or an edge, since its names are nowhere else; choose --header yes, or --header no or --format edges to keep it", raw)
			}
			d.guessf("line %d: %s was read as an edge, although its names are nowhere else; "+settle, line, raw)
			return nil
		}
	}
}

// listsVertices returns a row whose cell holds several vertices, such as "b, c", or nil.
func (t *table) listsVertices(c columns) *record {
	if !t.holds(c.to, wordCell) && (!t.delimited() || !t.holds(c.to, numberCell)) || !t.isUnique(c.from) {
		return nil
	}
	return t.find(func(r *record) bool {
		text := r.at(c.to)
		parts := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(",;| []{}'", c) })
		known := count(parts, func(part string) bool {
			return isWhole(part) && t.isNumeric(c.from) || t.names(c.from).words[part] || t.names(c.to).words[part] && part != text
		})
		return known > 0 && !t.names(c.from).has(r, c.to) && (known == len(parts) && (known > 1 || text[0] == '[') || len(parts) > 1 && strings.ContainsAny(text, ";|["))
	})
}
