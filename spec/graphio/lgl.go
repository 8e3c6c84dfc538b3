package graphio

import (
	"bytes"
	"io"
	"strings"

	"github.com/dks/dks/spec/graphio/internal/textfile"
)

// LGL, the format of the Large Graph Layout program, opens each vertex with
// "# name", and lists its neighbours below, one a line, perhaps with a weight.
// To any other reader those lines are comments, so it has to be looked for.

// An lglSurvey describes a file that has the shape of LGL.
type lglSurvey struct {
	heads            map[string]bool
	rows             int
	weighted         bool // each neighbour ends in a weight
	mixed            bool // some head stands below a neighbour
	linked           bool // some neighbour has a list of its own
	fractions        bool // some weight is not whole
	spaced, numbered bool // some head has a space; every head is a number
	alike            bool // the neighbours are numbers exactly if the heads are
}

// scanLGL visits each line, and reports whether all the visits passed.
func scanLGL(r io.Reader, visit func(line int, head bool, text string) bool) (bool, error) {
	lines := textfile.NewClippedLines(r)
	for lines.Scan() {
		text, head := bytes.CutPrefix(trim(lines.Text), []byte("#"))
		if len(text) > maxCell/2 || (head || len(text) > 0) && !bytes.HasPrefix(text, []byte("```")) && !visit(lines.Number, head, string(trim(text))) {
			return false, nil
		}
	}
	return true, lines.Err()
}

// cutWeight takes a number from the end of a line.
func cutWeight(text string) (name, weight string, ok bool) {
	if i := strings.LastIndexAny(text, " \t"); i > 0 && isNumber(text[i+1:]) {
		return strings.TrimSpace(text[:i]), text[i+1:], true
	}
	return text, "", false
}

// surveyLGL reports false at the first sign of another format, unless it is
// lenient: a vertex with two lists, or a neighbour twice in one.
func surveyLGL(s *source, lenient bool) (v lglSurvey, ok bool) {
	v = lglSurvey{heads: map[string]bool{}, weighted: true, numbered: true, alike: true}
	block, numberedNames := map[string]bool{}, true
	ok, _ = scanLGL(s.Replay(), func(_ int, head bool, text string) bool {
		if head {
			fresh := !v.heads[text] && text != ""
			v.heads[text], v.mixed, block = true, v.rows > 0, map[string]bool{text: true}
			_, _, endsInNumber := cutWeight(text)
			v.spaced, v.numbered, numberedNames = v.spaced || strings.ContainsAny(text, " \t"), v.numbered && isNumber(text), numberedNames && endsInNumber
			return fresh || lenient
		}
		name, weight, weighted := cutWeight(text)
		if _, _, twice := cutWeight(name); numberedNames && isWord(name) && !twice {
			name, weighted = text, false // "node 7" is a name
		}
		fresh := !block[name] && len(v.heads) > 0 && (len(block) < 1<<16 || !v.spaced)
		block[name], v.rows = true, v.rows+1
		v.alike = v.alike && (v.rows == 1 || weighted == v.weighted)
		v.weighted, v.fractions = v.weighted && weighted, v.fractions || weighted && !isWhole(weight)
		v.alike = v.alike && isNumber(name) == v.numbered && !strings.ContainsAny(name, " \t,;|")
		return fresh || lenient
	})
	if ok {
		scanLGL(s.Replay(), func(_ int, head bool, text string) bool {
			name, _ := v.neighbour(text)
			v.linked = !head && v.heads[name]
			return !v.linked
		})
	}
	return v, ok
}

// neighbour divides a line into a name and its weight, if it has one.
func (v lglSurvey) neighbour(text string) (name, weight string) {
	if name, weight, _ = cutWeight(text); v.weighted || !v.spaced && !v.heads[text] {
		return name, weight
	}
	return text, ""
}

// isLGL reports whether a file cannot well be a table with comments.
func isLGL(s *source) bool {
	if head := bytes.TrimLeft(trim(s.peek(256)), "`\r\n"); s.hasExtension(".lgl") || !bytes.HasPrefix(head, []byte("# ")) {
		return s.hasExtension(".lgl") && bytes.HasPrefix(head, []byte("#"))
	}
	v, ok := surveyLGL(s, false)
	single := v.alike && !v.spaced // each name is one word or number
	many := len(v.heads) > 1
	s.maybeLGL = ok && v.rows > 0 && v.weighted && (single || v.mixed && v.spaced)
	return ok && (v.linked && (v.alike || v.spaced || !v.numbered) || single && (v.rows > 0 && (!v.weighted || v.fractions || many && !v.numbered) || many && v.numbered))
}

func readLGL(s *source) (*draft, error) {
	v, _ := surveyLGL(s, true)
	d := &draft{format: LGL}
	if s.forced == "" && !s.hasExtension(".lgl") && !v.linked {
		d.guessf(`read each line "# name" as a vertex, with its neighbours below; --format lgl confirms that, and --format edges takes those lines for comments`)
	}
	names := newNamer(s, d)
	var u int32
	last, opened := 0, false
	ok, err := scanLGL(s.Finish(), func(line int, head bool, text string) bool {
		if last = line; text == "" || !head && !opened {
			return false
		} else if head {
			u, opened = names.declare(line, text), true
		} else {
			name, weight := v.neighbour(text)
			d.add(u, names.token(line, name))
			d.weigh([]byte(weight))
		}
		return true
	})
	switch {
	case err != nil:
		return nil, err
	case !ok:
		return nil, lineError(max(last, 1), `LGL has a line "# name" for a vertex, and then one for each neighbour; correct the file, or name another format with --format`)
	case !opened:
		return nil, io.EOF
	}
	return d, names.finish()
}
