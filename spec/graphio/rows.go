package graphio

import (
	"bytes"
	"cmp"
	"io"
	"slices"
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
	maxRow   = 64 << 20
)

// rows scans the rows of a text. It does its own quoting because encoding/csv
// knows no bare CR, and alters CRLF inside a name.
type rows struct {
	line  int
	raw   []byte  // the line itself, unless a quoted cell spans several
	cells []piece // valid until the next row is scanned

	separator byte
	stops     [256]bool // the bytes that may end a cell
	lines     *textfile.Lines
	buffer    []byte // a copy of the line, which the cells point into
	oneLine   bool   // a quote may not span lines
	failure   error
}

type piece struct {
	text   []byte
	quoted bool
}

func newRows(text io.Reader, separator byte) *rows {
	r := &rows{separator: separator, lines: textfile.NewLines(text)}
	for c := range r.stops {
		r.stops[c] = c == int(separator) || !r.delimited() && (c >= utf8.RuneSelf || r.isGap(rune(c)))
	}
	return r
}

func (r *rows) delimited() bool { return r.separator != blanks && r.separator != loose }

func (r *rows) isGap(c rune) bool {
	return isBlank(c) || r.separator == loose && (c == ',' || c == ';' || c == '"')
}

// cell returns the text of cell i, which is empty past the end of the row.
func (r *rows) cell(i int) []byte {
	if i >= len(r.cells) {
		return nil
	}
	return r.cells[i].text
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
	r.line, r.raw, r.cells = r.lines.Number, r.lines.Text, r.cells[:0]
	r.buffer = append(r.buffer[:0], r.raw[:min(len(r.raw), maxRow)]...)
	delimited, quoting := r.delimited(), true
	for rest := r.buffer; r.failure == nil; {
		if delimited {
			rest = trimLeft(rest, r.separator)
		} else if len(rest) > 0 && r.stops[rest[0]] {
			rest = bytes.TrimLeftFunc(rest, r.isGap)
		}
		if !delimited && (len(rest) == 0 || rest[0] == '#' && (len(r.cells) > 1 || !isHashName(rest))) {
			break // at the end, or at a comment after the data
		}
		var c piece
		if len(rest) > 0 && rest[0] == '"' && quoting {
			c, rest = r.quotedCell(rest)
			quoting = c.quoted // a stray quote is part of a name, as are any after it
		}
		if !c.quoted {
			c, rest = r.bareCell(rest)
		}
		if r.cells = append(r.cells, c); len(r.cells) > maxCells || len(c.text) > maxCell || len(r.raw) > maxRow {
			r.failure = cmp.Or(r.failure, lineError(r.line, "%w: a row may have %d cells, of 1 MiB each and 64 MiB in all; give each edge a line of its own", spec.ErrLimit, maxCells))
		} else if len(rest) == 0 {
			break
		} else if delimited || rest[0] == ' ' {
			rest = rest[1:]
		}
	}
	return r.failure == nil
}

func (r *rows) bareCell(text []byte) (piece, []byte) {
	end, depth := 0, 0
	if len(text) > 0 && text[0] == '(' { // networkx does not quote a name such as "((0, 1), 2)"
		end = 1 + slices.IndexFunc(text[:min(len(text), 128)], func(c byte) bool { depth += nesting[c]; return depth == 0 })
	} else if isDict(text) && (len(r.cells) > 1 || len(r.cells) == 1 && !r.delimited()) {
		end = len(text)
	}
	for ; end < len(text); end++ {
		if c := text[end]; r.stops[c] && (c < utf8.RuneSelf || len(trimLeft(text[end:], 0)) < len(text)-end) {
			break
		}
	}
	if end > 0 && (text[end-1] <= ' ' || text[end-1] >= utf8.RuneSelf) {
		return piece{text: trim(text[:end])}, text[end:]
	}
	return piece{text: text[:end]}, text[end:]
}

// quotedCell reads a cell in quotes, in which a quote is "" or, as R writes it,
// \". Between separators it may span lines. Between blanks, a cell that does not
// close properly is left for bareCell.
func (r *rows) quotedCell(text []byte) (piece, []byte) {
	escape := `""`
	end := closingQuote(text, 1, escape)
	if end > 0 && text[end-1] == '\\' && !r.endsCell(text[end+1:]) {
		escape, end = `\"`, closingQuote(text, 1, `\"`)
	}
	for end < 0 && r.delimited() {
		from := len(text)
		if text = append(text, r.lines.End...); r.oneLine || from > maxCell || !r.lines.Scan() {
			r.failure = lineError(r.line, "a quote is never closed, or not within 1 MiB; close it, or check whether the file is truncated")
			return piece{}, nil
		}
		text = append(text, r.lines.Text...)
		end = closingQuote(text, from, escape)
	}
	if end < 0 || !r.endsCell(text[end+1:]) {
		if r.delimited() {
			r.failure = lineError(r.lines.Number, `%s follows a closing quote that was opened on line %d; write a quote inside a name as ""`, quote(text[end+1:]), r.line)
		}
		return piece{}, text
	}
	cell := text[1:end]
	if bytes.IndexByte(cell, '"') >= 0 {
		cell = bytes.ReplaceAll(cell, []byte(escape), []byte(`"`))
	}
	if r.delimited() && text[1] == '\'' && isFormula(string(cell)) {
		cell = cell[1:]
	}
	return piece{text: cell, quoted: true}, trimLeft(text[end+1:], r.separator)
}

func (r *rows) endsCell(rest []byte) bool {
	after := trimLeft(rest, r.separator)
	return len(after) == 0 || after[0] == r.separator || !r.delimited() && len(after) < len(rest)
}

// isComment reports whether a line, without its indent, is a comment, a fence
// of Markdown, or a rule such as "|---|---|".
func isComment(text []byte) bool {
	if len(text) == 0 || isAlphanumeric(text[0]) || text[0] == '"' {
		return false
	}
	return text[0] == '#' || text[0] == '%' || bytes.HasPrefix(text, []byte("```")) && len(text) < 16 ||
		len(bytes.Trim(text, "-=+|: \t")) == 0 && (bytes.Contains(text, []byte("---")) || bytes.Contains(text, []byte("===")))
}

func isAlphanumeric(c byte) bool { return c-'0' <= 9 || c|' '-'a' < 26 || c >= utf8.RuneSelf }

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

// isDict reports whether text starts like networkx's attributes, "{'a': 1, 'b': 2}".
func isDict(text []byte) bool {
	return len(text) > 1 && text[0] == '{' && (text[1] == '}' || slices.Contains(text[:min(len(text), 64)], ':'))
}

var nesting = [256]int{'(': 1, ')': -1}

// closingQuote returns the place of the first quote from i on that is not part of an escape, or -1.
func closingQuote(text []byte, i int, escape string) int {
	for ; i < len(text); i++ {
		if text[i] == escape[0] && i+1 < len(text) && text[i+1] == '"' {
			i++
		} else if text[i] == '"' {
			return i
		}
	}
	return -1
}

// isFormula reports whether a spreadsheet would evaluate the name, once any
// apostrophes before it are gone. Such a name is written with one apostrophe
// more, which keeps it text, and is read with one fewer.
func isFormula(name string) bool {
	name = strings.TrimLeft(name, "' ")
	return name != "" && strings.IndexByte("=+-@\t\r\n", name[0]) >= 0
}
