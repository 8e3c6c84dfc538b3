package graphio

import (
	"regexp"
	"slices"
	"strings"
)

// refusePunctuation fails on a program's printout, such as "[0, 1]" or
// "a: b, c", whose punctuation would otherwise end up in names.
func (t *table) refusePunctuation(r *record, name string) error {
	first, last := name[0], name[len(name)-1]
	if first|' ' != '{' && first != '(' && last|' ' != '}' && last != ')' && last != ',' && last != '.' || t.forced != "" || t.marked || r.isQuoted() {
		return nil
	} else if !balanced(name) && (balanced(r.raw()) || r.line == t.head[0].line && first|' ' == '{') || !t.delimited() && len(name) > 1 && last == ',' {
		return r.errorf("would give the name %s, with part of the punctuation; write each edge as two plain names, or put quotes around a name that is meant so", quote(name))
	}
	return nil
}

// hasColonsAndCommas reports whether every row is like "a: b, c", or like "a:" alone.
func (t *table) hasColonsAndCommas() bool {
	colon := func(r *record) bool {
		return r.kind(0) == wordCell && strings.Contains(r.at(0)+" ", ": ") && !r.isQuoted()
	}
	return t.delimited() && t.every(colon) && !t.hasColons() && !t.shares(0, 1)
}

func balanced(text string) bool {
	return every([]string{"()", "[]", "{}"}, func(p string) bool { return strings.Count(text, p[:1]) == strings.Count(text, p[1:]) })
}

// oddName matches what is no likely name by itself: a row of bits, or text with punctuation inside.
var oddName = regexp.MustCompile(`^0[01]+$|[^\pL\p{Nd}_]`)

// refuseOtherMeanings fails on a table whose rows pass for edges, but were meant otherwise.
func (e *edgeReader) refuseOtherMeanings() error {
	if r := e.listsVertices(); r != nil && (e.isSettled() || e.header != nil && e.header.raw() == "Source,Target") {
		e.doubtf("line %d: %s was read as one vertex; if it lists several, give each edge a row of its own", r.line, quote(r.at(e.to)))
	} else if r != nil {
		return r.errorf("seems to list several vertices in one column; give each edge a row of its own, or choose --columns if %s is one name", quote(r.at(e.to)))
	}
	odd := func(r *record) bool { return oddName.MatchString(r.at(0)) }
	zero := func(r *record) bool { w, ok := r.value(e.weight); return ok && w == 0 && r.at(e.from) != r.at(e.to) }
	_, width := e.widths()
	switch first, n, listed := e.head[0], e.d.n, e.d.listed; {
	case e.isSettled():
	case e.weight >= 0 && n > 2 && (listed == n*n && !e.atMost(0, zero) || n > 3 && slices.Contains([]int{n * (n - 1), n * (n - 1) / 2, n * (n + 1) / 2}, listed) && !e.atMost(listed/4, zero)):
		return first.errorf("starts a list of every pair of vertices, with 0 in column %d for some, as a matrix has; remove those rows if they are no edges, or choose --columns to keep them", e.weight+1)
	case e.forced == "" && n < 3 && listed > 3 && width > 3:
		return first.errorf("holds two values where its ends should be, but the rows form no adjacency matrix, which is square and has any names above it and on its left; correct it, or choose --format edges")
	case e.header != nil:
	case listed == 0 && (n < e.count || e.find(odd) != nil):
		return first.errorf("fits no known format: no line holds two names, and the single names repeat or hold punctuation; divide the ends of each edge by a space or a comma, or choose --format edges")
	case e.count-listed > max(n, 2*listed):
		return first.errorf("fits no known format: most lines hold one value, and those repeat, as the entries of a matrix do; name its --format, or choose --format edges")
	case listed == 0 && !e.numbersRows(0):
		e.guessf("no line holds two names, so the graph has no edges; if the file is not an edge list, name its --format")
	case e.isWords(e.from) && e.isNumeric(e.to) && e.every(func(r *record) bool { return strings.HasPrefix(r.at(e.from), "(") }):
		return first.errorf("looks like a pair and its weight, as MATLAB prints a sparse matrix; write the two numbers of each pair without brackets, or choose --format edges")
	}
	return nil
}

// listItem matches a name between the punctuation of a list.
var listItem = regexp.MustCompile(`[^][,;|{}' ](?:[^][,;|{}']*[^][,;|{}' ])?`)

// listsVertices returns a row whose cell holds several vertices, such as "b, c", or nil.
func (l *layout) listsVertices() *record {
	if !l.holds(l.to, wordCell) && (!l.delimited() || !l.holds(l.to, numberCell)) || !l.isUnique(l.from) {
		return nil
	}
	return l.find(func(r *record) bool {
		text := r.at(l.to)
		parts := listItem.FindAllString(text, -1)
		if len(parts) == 1 {
			parts = strings.Fields(parts[0])
		}
		known := count(parts, func(part string) bool {
			return isWhole(part) && l.isNumeric(l.from) || l.names(l.from).words[part] || l.names(l.to).words[part] && part != text
		})
		return known > 0 && !l.names(l.from).has(r, l.to) && (known == len(parts) && (known > 1 || text[0] == '[') || len(parts) > 1 && strings.ContainsAny(text, ";|["))
	})
}
