package graphio

import (
	"bytes"
	"cmp"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dks/dks/spec"
	"github.com/dks/dks/spec/graphio/internal/textfile"
)

// What divides the cells of a line is one of "\t;,|", or else one of these.
const (
	blanks = ' ' // runs of white space
	loose  = 0   // runs of white space, commas and semicolons; no quotes
)

// The limits of a row bound what one line, or one open quote, can cost.
const (
	maxCells = 1 << 22
	maxCell  = 1 << 20 // bytes
)

// A row is a line, divided. It is valid until the next is scanned.
type row struct {
	line  int
	raw   []byte // the line itself; the last one, if a quoted cell spans several
	text  []byte
	cells []span // within text
}

type span struct {
	from, to int32
	quoted   bool
}

// cell returns the text of cell i, which is empty past the end of the row.
func (r *row) cell(i int) []byte {
	if i >= len(r.cells) {
		return nil
	}
	return r.text[r.cells[i].from:r.cells[i].to]
}

// rows scans the rows of a text. It does its own quoting because encoding/csv
// knows no bare CR, and alters CRLF inside a name.
type rows struct {
	row
	separator byte
	lines     *textfile.Lines
	scratch   []byte
	failure   error
}

func newRows(r io.Reader, separator byte) *rows {
	return &rows{separator: separator, lines: textfile.NewLines(r)}
}

func (r *rows) err() error { return cmp.Or(r.lines.Err(), r.failure) }

// scan moves to the next row that is neither empty nor a comment.
func (r *rows) scan() bool {
	for r.failure == nil && r.lines.Scan() {
		if !isComment(trimLeft(r.lines.Text, 0)) && r.split() && len(r.cells) > 0 {
			return true
		}
	}
	return false
}

// split divides the current line, and reports whether it could.
func (r *rows) split() bool {
	r.line, r.raw, r.cells, r.scratch = r.lines.Number, r.lines.Text, r.cells[:0], r.scratch[:0]
	if r.separator != blanks && r.separator != loose {
		r.splitDelimited()
	} else if !r.splitSimple() {
		r.splitBlanks()
	}
	return r.failure == nil
}

// isComment reports whether a line, without its indent, is a comment, a fence
// of Markdown, or a rule such as "|---|---|".
func isComment(text []byte) bool {
	if len(text) == 0 || text[0]-'0' <= 9 || text[0]|' '-'a' < 26 {
		return false
	}
	return text[0] == '#' || text[0] == '%' || bytes.HasPrefix(text, []byte("```")) && len(text) < 16 ||
		len(bytes.Trim(text, "-=+|: \t")) == 0 && (bytes.Contains(text, []byte("---")) || bytes.Contains(text, []byte("===")))
}

// isHashName reports whether text starts like a hashtag.
func isHashName[T string | []byte](text T) bool {
	return len(text) > 1 && (text[0] == '#' || text[0] == '%') && text[1] > ' ' && text[1] != text[0]
}

// isBlank includes two marks that joining files leaves behind: the byte-order
// mark, and the end-of-file character of DOS.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\x1a' }

// trimLeft removes leading blanks, stopping at the byte keep.
func trimLeft(text []byte, keep byte) []byte {
	for len(text) > 0 && text[0] != keep && (text[0] <= ' ' || text[0] >= utf8.RuneSelf) {
		r, size := utf8.DecodeRune(text)
		if !isBlank(r) {
			break
		}
		text = text[size:]
	}
	return text
}

func trim(text []byte) []byte { return bytes.TrimFunc(text, isBlank) }

// ordinary marks the bytes that mean nothing special in any undelimited line.
var ordinary = func() (table [256]bool) {
	for c := '!'; c <= '~'; c++ {
		table[c] = !strings.ContainsRune(`"#({,;`, c)
	}
	return table
}()

// splitSimple divides a line of ordinary bytes, spaces and tabs, without
// copying it. It reports false for any other line.
func (r *rows) splitSimple() bool {
	text := r.raw
	r.text = text
	for i := 0; i < len(text) && r.failure == nil; i++ {
		from := i
		for i < len(text) && ordinary[text[i]] {
			i++
		}
		if i < len(text) && text[i] != ' ' && text[i] != '\t' {
			r.cells = r.cells[:0]
			return false
		}
		if i > from {
			r.addCell(from, i, false)
		}
	}
	return true
}

func (r *rows) addCell(from, to int, quoted bool) {
	if r.cells = append(r.cells, span{int32(from), int32(to), quoted}); len(r.cells) > maxCells || to-from > maxCell {
		r.failure = lineError(r.line, "%w: a row may have %d cells, of 1 MiB each; give each edge a line of its own", spec.ErrLimit, maxCells)
	}
}

// take copies a cell without quotes.
func (r *rows) take(cell []byte) {
	r.scratch = append(r.scratch, cell[:min(len(cell), maxCell+1)]...)
	r.text = r.scratch
	r.addCell(len(r.scratch)-min(len(cell), maxCell+1), len(r.scratch), false)
}

// takeQuoted copies a cell in quotes from the start of text, if it closes at
// the end of a cell, and returns what follows. A quote inside it is "" or, as R
// writes it, \".
func (r *rows) takeQuoted(text []byte, ends func(rest []byte) bool) (rest []byte, ok bool) {
	from := len(r.scratch)
	cell, rest, closed := unquote(r.scratch, text[1:])
	if closed && !ends(rest) {
		if m := backslashed.FindSubmatch(text); m != nil {
			cell, rest = append(r.scratch, bytes.ReplaceAll(m[1], []byte(`\"`), []byte(`"`))...), text[len(m[0]):]
		}
	}
	if ok = closed && ends(rest); ok {
		r.scratch, r.text = cell, cell
		r.addCell(from, len(cell), true)
	}
	return rest, ok
}

var backslashed = regexp.MustCompile(`^"((?:\\"|[^"])*)"`)

func (r *rows) splitBlanks() {
	gap := func(c rune) bool { return isBlank(c) || r.separator == loose && (c == ',' || c == ';' || c == '"') }
	ends := func(rest []byte) bool { return len(rest) == 0 || len(trimLeft(rest, 0)) < len(rest) }
	quoting := true // until a stray quote, which is part of a name
	for rest := bytes.TrimLeftFunc(r.raw, gap); len(rest) > 0 && r.failure == nil; rest = bytes.TrimLeftFunc(rest, gap) {
		if rest[0] == '#' && (len(r.cells) > 1 || !isHashName(rest)) {
			return // a comment after the data
		}
		if rest[0] == '"' && quoting {
			var after []byte
			if after, quoting = r.takeQuoted(rest, ends); quoting {
				rest = after
				continue
			}
		}
		end := bracketed(rest, len(r.cells) > 0)
		if n := bytes.IndexFunc(rest[end:], gap); n >= 0 {
			end += n
		} else {
			end = len(rest)
		}
		r.take(rest[:end])
		rest = rest[end:]
	}
}

// bracketed returns the length of what networkx writes without quotes at the
// start of text, or 0: a name such as "((0, 1), 2)" or, later in a row, the
// attributes "{'a': 1, 'b': 2}", which run to the end of the line.
func bracketed(text []byte, later bool) int {
	if later && len(text) > 1 && text[0] == '{' && (text[1] == '}' || bytes.Contains(text[:min(len(text), 64)], []byte(":"))) {
		return len(text)
	}
	for i, depth := 0, 0; i < min(len(text), 128) && text[0] == '('; i++ {
		if text[i] == '(' {
			depth++
		} else if text[i] == ')' {
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// unquote appends the text up to a closing quote to dst, reading "" as one
// quote, and returns what follows.
func unquote(dst, text []byte) (result, rest []byte, closed bool) {
	for {
		before, after, found := bytes.Cut(text, []byte{'"'})
		dst = append(dst, before...)
		if !found || len(after) == 0 || after[0] != '"' {
			return dst, after, found
		}
		dst, text = append(dst, '"'), after[1:]
	}
}

func (r *rows) splitDelimited() {
	for rest := r.raw; ; rest = rest[1:] {
		if rest = trimLeft(rest, r.separator); len(rest) > 0 && rest[0] == '"' {
			rest = r.quotedCell(rest)
		} else {
			end := bracketed(rest, len(r.cells) > 1)
			for end < len(rest) && rest[end] != r.separator {
				end++
			}
			cell := rest[:end]
			if end > 0 && (cell[end-1] <= ' ' || cell[end-1] >= utf8.RuneSelf) {
				cell = trim(cell)
			}
			r.take(cell)
			rest = rest[end:]
		}
		if len(rest) == 0 || r.failure != nil {
			return
		}
	}
}

// quotedCell reads a cell in quotes, over as many lines as it takes, and
// returns the rest of the line from the next separator on.
func (r *rows) quotedCell(text []byte) []byte {
	ends := func(rest []byte) bool {
		rest = trimLeft(rest, r.separator)
		return len(rest) == 0 || rest[0] == r.separator
	}
	rest, ok := r.takeQuoted(text, ends)
	if !ok {
		from, closed := len(r.scratch), false
		for r.scratch, rest, closed = unquote(r.scratch, text[1:]); !closed; r.scratch, rest, closed = unquote(r.scratch, r.raw) {
			if r.scratch = append(r.scratch, r.lines.End...); len(r.scratch)-from > maxCell || !r.lines.Scan() {
				r.failure = lineError(r.line, "a quote is never closed, or not within 1 MiB; close it, or check whether the file is truncated")
				return nil
			}
			r.raw = r.lines.Text
		}
		r.text = r.scratch
		if r.addCell(from, len(r.scratch), true); !ends(rest) {
			r.failure = lineError(r.lines.Number, `%s follows a closing quote that was opened on line %d; write a quote inside a name as ""`, quote(rest), r.line)
		}
	}
	if cell := r.cell(len(r.cells) - 1); len(cell) > 0 && cell[0] == '\'' && isFormula(cell) {
		r.cells[len(r.cells)-1].from++
	}
	return trimLeft(rest, r.separator)
}

// isFormula reports whether a spreadsheet would evaluate the name, once any
// apostrophes before it are gone. Such a name is written with one apostrophe
// more, which keeps it text, and is read with one fewer.
func isFormula[T string | []byte](name T) bool {
	for i := range len(name) {
		if name[i] != '\'' && name[i] != ' ' {
			return strings.IndexByte("=+-@\t\r\n", name[i]) >= 0
		}
	}
	return false
}
