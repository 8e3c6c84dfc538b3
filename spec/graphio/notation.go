package graphio

import (
	"regexp"
	"slices"
	"strings"
)

var (
	arrow    = regexp.MustCompile(`:( |$)| [-=]+>`)         // as in "a: b, c", "a -> b, c" or "a:" alone
	edgeName = regexp.MustCompile(`^.+ \([^()]+\) [^()]+$`) // Cytoscape's "a (pp) b"
	oddName  = regexp.MustCompile(`^0[01]+$|[^\pL\p{Nd}_]`) // a row of bits, or text with punctuation
	date     = regexp.MustCompile(`^(\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{4}|\d\d:\d\d$)`)
	divider  = regexp.MustCompile(`.[,;:]$|^[-=]+>|^//$|^<{7}$`) // what blanks leave of such a list, a comment or a merge conflict
	listItem = regexp.MustCompile(`[^][,;|{}' ](?:[^][,;|{}']*[^][,;|{}' ])?`)
)

// refuseOtherTables fails on layouts without a header that can be told, but are not read.
func (t *table) refuseOtherTables() error {
	first, rest, ids := t.head[0], t.below(1), t.newNameSet()
	var divide comment
	if len(t.comments) > 0 {
		divide = t.comments[len(t.comments)-1]
	}
	sections := func(r *record) bool {
		return r.line < divide.line && ids.add(r, 0) && (divide.text == "#" || r.kind(1) != r.kind(0)) || r.line > divide.line && ids.has(r, 0) && ids.has(r, 1)
	}
	switch {
	case first.line < divide.line && (divide.line < t.last || divide.text == "#") && first.isWide() && t.every(sections):
		return lineError(divide.line, "vertices stand above this line and edges below it, as in the Trivial Graph Format (tgf), which cannot be read; keep only the edges, or export GraphML")
	case t.holds(1, dictCell) && !t.holds(0, dictCell):
		return first.errorf("starts a multiline adjacency list of networkx, which cannot be read; use write_adjlist or write_edgelist")
	case t.isStamped() && t.count > 1 && (t.most != 2 || t.lone || t.isUnique(0)) && !t.isClosed():
		return first.errorf("starts an adjacency list of networkx in which some name has no line of its own; names hold spaces, so write it with delimiter=',', or it is truncated, or choose --format adjlist")
	case t.count > 3 && len(first.cells) < 3 && first.cells[0] == cell(rest.count) && t.head[1].cells[0] <= 1 && rest.most > 2 && t.options.Header == "" && !t.isStamped() && rest.isClosed():
		return first.errorf("seems to count the vertices of an adjacency list; choose --format adjlist, with --header yes to skip it")
	case t.least < t.most && t.isUnique(0) && t.every(func(r *record) bool { return r.isWide() && r.cells[1] == cell(len(r.cells)-2) }):
		return first.errorf("seems to give the number of its neighbours before them; remove that column, or choose --format adjlist")
	case t.most > 2 && t.hasColons() && !t.isUnique(0):
		return t.find(func(r *record) bool { return !ids.add(r, 0) }).errorf("gives the neighbours of a vertex twice; put each graph in a file of its own, or choose --format adjlist to join them")
	case t.delimited() && t.every(func(r *record) bool { return arrow.MatchString(r.at(0)) && !r.isQuoted() }) && !t.hasColons() && !t.shares(0, 1):
		return first.errorf(punctuated, quote(first.at(0)))
	case first.cells[0] < numberCell && first.kind(1) != wordCell && rest.count > 2 && rest.isWords(1) && rest.holds(0, wordCell) && !rest.names(0).has(first, 0) && t.options.Header == "":
		return first.errorf("seems to count what follows, but the vertices are names; remove the counts, or choose --header no to read them as vertices")
	case t.isNumeric(1) && t.every(func(r *record) bool { return strings.HasPrefix(r.at(0), "(") }):
		return first.errorf("looks like a pair and its weight, as MATLAB prints a sparse matrix; write the two numbers of each pair without brackets, or choose --format edges")
	}
	return nil
}

const punctuated = "would give the name %s, with part of the punctuation; write plain names with one separator between them, put # before a comment, or put quotes around a name that is meant so"

// refusePunctuation fails on a program's printout, such as "[0, 1]".
func (t *table) refusePunctuation(r *record, names ...string) error {
	for _, name := range names {
		if name == "" || isAlphanumeric(name[0]) && isAlphanumeric(name[len(name)-1]) || t.forced != "" || t.marked || r.isQuoted() {
			continue
		} else if !balanced(name) && (balanced(r.raw()) || r.line == t.head[0].line && name[0]|' ' == '{') || !t.delimited() && divider.MatchString(name) {
			return r.errorf(punctuated, quote(name))
		}
	}
	return nil
}

func balanced(text string) bool {
	return every([]string{"()", "[]", "{}"}, func(p string) bool { return strings.Count(text, p[:1]) == strings.Count(text, p[1:]) })
}

// refuseOtherMeanings fails on a table whose rows pass for edges, but were meant otherwise.
func (l *layout) refuseOtherMeanings() error {
	zero := func(r *record) bool { w, ok := r.value(l.weight); return ok && w == 0 && r.at(l.from) != r.at(l.to) }
	switch list, first, n, listed := l.listsVertices(), l.head[0], l.d.n, l.d.listed; {
	case list != nil && (l.isSettled() || l.header != nil && l.header.raw() == csvHeader):
		l.doubtf("line %d: %s was read as one vertex; if it lists several, give each edge a row of its own", list.line, quote(list.at(l.to)))
	case l.isSettled():
	case list != nil:
		return list.errorf("seems to list several vertices in one column; give each edge a row of its own, or choose --columns if %s is one name", quote(list.at(l.to)))
	case l.weight >= 0 && listed > 4 && slices.Contains([]int{n * n, n * (n - 1), n * (n - 1) / 2, n * (n + 1) / 2}, listed) && l.find(zero) != nil:
		return first.errorf("starts a list of every pair of vertices, with 0 in column %d for some, as a matrix has; remove those rows if they are no edges, or choose --columns to keep them", l.weight+1)
	case l.forced == "" && n < 3 && listed > 3 && l.most > 3:
		return first.errorf("holds two values where its ends should be, but the rows form no adjacency matrix, which is square and has any names above it and on its left; correct it, or choose --format edges")
	case l.isFractional(l.to), l.every(func(r *record) bool { return r.kind(l.to) == wordCell && date.MatchString(r.at(l.to)) }):
		l.guessf("column %d was read as vertices, although it holds fractions, dates or times; --columns confirms or changes that", l.to+1)
	case l.header != nil:
	case listed == 0 && (n < l.count || l.find(func(r *record) bool { return oddName.MatchString(r.at(0)) }) != nil):
		return first.errorf("fits no known format: no line holds two names, and the single names repeat or hold punctuation; divide the ends of each edge by a space or a comma, or choose --format edges")
	case l.count-listed > max(n, 2*listed):
		return first.errorf("fits no known format: most lines hold one value, and those repeat, as the entries of a matrix do; name its --format, or choose --format edges")
	case listed == 0 && !l.numbersRows(0):
		l.guessf("no line holds two names, so the graph has no edges; if the file is not an edge list, name its --format")
	}
	return nil
}

// listsVertices returns a row whose cell holds several vertices, such as "b, c", or nil.
func (l *layout) listsVertices() *record {
	divided := func(p page[string]) bool {
		return slices.ContainsFunc([]string{" ", ",", ";", "|"}, func(mark string) bool { return strings.Contains(p.text, mark) })
	}
	if !l.holds(l.to, wordCell) && (!l.delimited() || !l.holds(l.to, numberCell)) || !slices.ContainsFunc(l.pages, divided) || !l.isUnique(l.from) {
		return nil
	}
	return l.find(func(r *record) bool {
		parts := listItem.FindAllString(r.at(l.to), -1)
		if len(parts) == 1 {
			parts = strings.Fields(parts[0])
		}
		known := func(part string) bool {
			return isWhole(part) && (l.isNumeric(l.from) || len(parts) > 4) || l.names(l.from).words[part] || l.names(l.to).words[part]
		}
		return len(parts) > 1 && !l.names(l.from).has(r, l.to) && (every(parts, known) || slices.ContainsFunc(parts, known) && strings.ContainsAny(r.at(l.to), ";|["))
	})
}
