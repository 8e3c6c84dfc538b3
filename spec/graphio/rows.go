package graphio

import (
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dks/dks/spec"
	"github.com/dks/dks/spec/graphio/internal/textfile"
)

// A dialect says how a line divides into cells.
type dialect struct {
	separator byte // one of "\t;,|", or blanks, or loose
	hashNames bool // "#x" and "%x" at the start of a line are names, not comments
}

const (
	blanks = ' ' // runs of white space
	loose  = 0   // runs of white space, commas and semicolons; no quotes
)

func (d dialect) delimited() bool { return d.separator != blanks && d.separator != loose }

// A row is a line, divided. It is valid until the next is scanned.
type row struct {
	line  int
	raw   []byte // the line itself; the last one, if a quoted cell spans several
	text  []byte
	cells []span // within text, without the empty cells at the end
	width int    // the number of cells with those
}

type span struct{ from, to int32 }

// cell returns the text of cell i, which is empty past the end of the row.
func (r *row) cell(i int) []byte {
	if i >= len(r.cells) {
		return nil
	}
	return r.text[r.cells[i].from:r.cells[i].to]
}

// rows scans the rows of a text, skipping comments. It does its own quoting
// because encoding/csv knows no bare CR, and alters CRLF inside a name.
type rows struct {
	row
	dialect
	lines     *textfile.Lines
	firstLine int  // rows before this line are skipped
	keepEmpty bool // empty rows are not skipped
	onComment func(line int, text []byte)
	scratch   []byte
	failure   error
}

func newRows(r io.Reader, d dialect) *rows {
	return &rows{dialect: d, lines: textfile.NewLines(r)}
}

func (r *rows) err() error {
	if err := r.lines.Err(); err != nil {
		return err
	}
	return r.failure
}

func (r *rows) scan() bool {
	for r.failure == nil && r.lines.Scan() {
		r.line, r.raw, r.cells = r.lines.Number, r.lines.Text, r.cells[:0]
		if text := trimLeft(r.raw, 0); r.isComment(text) {
			if r.onComment != nil {
				r.onComment(r.line, text)
			}
			continue
		}
		if r.delimited() {
			r.splitDelimited()
		} else if !r.splitSimple() {
			r.splitBlanks()
		}
		r.width = len(r.cells)
		for n := r.width; n > 0 && r.cells[n-1].from == r.cells[n-1].to; n-- {
			r.cells = r.cells[:n-1]
		}
		if r.failure == nil && r.line >= r.firstLine && (len(r.cells) > 0 || r.keepEmpty) {
			return true
		}
	}
	return false
}

// isComment reports whether a line, without its indent, is a comment or the
// fence that surrounds text copied from Markdown.
func (d dialect) isComment(text []byte) bool {
	if len(text) > 0 && (text[0] == '#' || text[0] == '%') {
		return !d.hashNames || !isHashName(text)
	}
	return len(text) > 2 && text[0] == '`' && text[1] == '`' && text[2] == '`' && len(text) < 16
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
	for i := 0; i < len(text); i++ {
		from := i
		for i < len(text) && ordinary[text[i]] {
			i++
		}
		if i < len(text) && text[i] != ' ' && text[i] != '\t' {
			r.cells = r.cells[:0]
			return false
		}
		if i > from {
			r.cells = append(r.cells, span{int32(from), int32(i)})
		}
	}
	return true
}

// endCell makes a cell of what was added to the scratch text since from.
func (r *rows) endCell(from int) {
	r.text = r.scratch
	r.cells = append(r.cells, span{int32(from), int32(len(r.scratch))})
}

func (r *rows) splitBlanks() {
	r.scratch = r.scratch[:0]
	gap := func(c rune) bool { return isBlank(c) || r.separator == loose && (c == ',' || c == ';' || c == '"') }
	quoting := r.separator != loose
	for rest := bytes.TrimLeftFunc(r.raw, gap); len(rest) > 0; rest = bytes.TrimLeftFunc(rest, gap) {
		if rest[0] == '#' && (len(r.cells) > 1 || !isHashName(rest)) {
			return // a comment after the data
		}
		from, end := len(r.scratch), 0
		switch {
		case rest[0] == '"' && quoting:
			var after []byte
			r.scratch, after, quoting = unquote(r.scratch, rest[1:])
			if quoting = quoting && (len(after) == 0 || len(trimLeft(after, 0)) < len(after)); quoting {
				rest = after
				r.endCell(from)
				continue
			}
			r.scratch = r.scratch[:from] // a stray quote is part of the name
		case rest[0] == '{' && len(r.cells) > 1:
			end = len(rest) // networkx's attributes run to the end of the line
		case rest[0] == '(':
			end = tupleLength(rest)
		}
		if n := bytes.IndexFunc(rest[end:], gap); n >= 0 {
			end += n
		} else {
			end = len(rest)
		}
		r.scratch, rest = append(r.scratch, rest[:end]...), rest[end:]
		r.endCell(from)
	}
}

// tupleLength returns the length of a name such as "(0, 1)" at the start of
// text, which is how networkx writes the vertices of a grid, or else 0.
func tupleLength(text []byte) int {
	return bytes.IndexByte(text[:min(len(text), 64)], ')') + 1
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
	r.scratch = r.scratch[:0]
	for rest := r.raw; ; rest = rest[1:] {
		from := len(r.scratch)
		if rest = trimLeft(rest, r.separator); len(rest) > 0 && rest[0] == '"' {
			if rest = r.quotedCell(rest[1:]); r.failure != nil {
				return
			}
			if cell := r.scratch[from:]; len(cell) > 0 && cell[0] == '\'' && isFormula(cell) {
				from++
			}
		} else {
			end := bytes.IndexByte(rest, r.separator)
			if end < 0 {
				end = len(rest)
			}
			cell := rest[:end]
			if end > 0 && (cell[end-1] <= ' ' || cell[end-1] >= utf8.RuneSelf) {
				cell = trim(cell)
			}
			r.scratch, rest = append(r.scratch, cell...), rest[end:]
		}
		if r.endCell(from); len(rest) == 0 {
			return
		}
	}
}

// quotedCell reads from after an opening quote, over as many lines as it
// takes, and returns the rest of the line from the next separator on.
func (r *rows) quotedCell(rest []byte) []byte {
	for {
		var closed bool
		if r.scratch, rest, closed = unquote(r.scratch, rest); closed {
			break
		}
		r.scratch = append(r.scratch, r.lines.End...)
		if len(r.scratch) > textfile.MaxLine {
			r.failure = lineError(r.line, "%w: a quote is still open after %d MiB; close it", spec.ErrLimit, textfile.MaxLine>>20)
			return nil
		}
		if !r.lines.Scan() {
			r.failure = lineError(r.line, "a quote is never closed; close it, or check whether the file is truncated")
			return nil
		}
		r.raw, rest = r.lines.Text, r.lines.Text
	}
	if rest = trimLeft(rest, r.separator); len(rest) > 0 && rest[0] != r.separator {
		r.failure = lineError(r.lines.Number, `%s follows a closing quote; write a quote inside a name as ""`, quote(rest))
	}
	return rest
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
