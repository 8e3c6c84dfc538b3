package graphio

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/dks/dks/spec"
)

// A cell holds its kind and either a plain number or the place of its text.
type cell uint32

const (
	plainCell   cell = iota << 29 // see plain
	numberCell                    // any other number, or True or False
	wordCell                      // any other text, but for these:
	missingCell                   // one of missingMarks, without quotes
	dictCell                      // networkx's attributes
	emptyCell
	payload = 1<<29 - 1
)

// The flags of a row, which its page stores with its width.
const (
	firstQuoted cell = 1 << (28 + iota)
	secondQuoted
	hashed // it is a comment, unless it starts like "#go" and hashNames is set
)

// A grid holds every cell of a table, so that a reading can be tested on all of them.
type grid struct {
	pages     []*page
	separator byte
	hashNames bool      // hashed rows are data
	comments  []comment // the first few, and the last
	unended   bool      // the last line has no line end
}

type comment struct {
	line int
	text string
}

// A page lists each of its lines as its flags and width, and then its cells.
type page struct {
	cells []cell
	text  strings.Builder // of the cells that need it, each between two NULs
	*grid
}

// A record is a row of a grid.
type record struct {
	*page
	line, width int
	flags       cell
	cells       []cell // without the empty ones at the end
}

// fill splits the text into cells. The lines before first count as comments.
func (g *grid) fill(text io.Reader, first int) error {
	r, p := newRows(text, g.separator), g.newPage(0, 0)
	for line := 1; r.failure == nil && r.lines.Scan(); line++ {
		if line > 2*spec.MaxEdges {
			return lineError(line, "%w: a graph may have %d edges", spec.ErrLimit, spec.MaxEdges)
		} else if len(p.cells) > 1<<15-128 || p.text.Len() > 1<<18 {
			p = g.newPage(1<<15, min(p.text.Len(), 1<<18)+1<<12)
		}
		if start := trimLeft(r.lines.Text, 0); line < first || isComment(start) {
			g.comments = append(g.comments[:min(len(g.comments), 50)], comment{line, string(trim(start[:min(len(start), 4096)]))})
			p.addRow(r.splitComment(start), hashed)
		} else if !p.addSimpleRow(r.lines.Text) && r.split() {
			p.addRow(r.cells, 0)
		}
		for ; line < r.lines.Number; line++ {
			p.addRow(nil, hashed) // the line was part of that row
		}
	}
	g.unended = r.lines.End == ""
	return r.err()
}

func (g *grid) newPage(cells, text int) *page {
	p := &page{cells: make([]cell, 0, cells), grid: g}
	p.text.Grow(text)
	p.text.WriteByte(0)
	g.pages = append(g.pages, p)
	return p
}

// splitComment returns the cells of a comment that may be data, such as "#go,ann",
// and nil for any other. A fault in such a line is none of the file's.
func (r *rows) splitComment(text []byte) (cells []piece) {
	if r.oneLine = true; isHashName(text) && len(text) < maxCell && r.split() {
		cells = r.cells
	}
	r.oneLine, r.failure = false, nil
	return cells
}

func (p *page) addRow(row []piece, flags cell) {
	head := len(p.cells)
	p.cells = append(p.cells, flags|cell(len(row)))
	for i, c := range row {
		if c.quoted && i < 2 {
			p.cells[head] |= firstQuoted << i
		}
		if n, ok := plain(c.text); ok {
			p.cells = append(p.cells, cell(n))
		} else {
			p.addText(c.text, c.quoted)
		}
	}
}

func (p *page) addText(text []byte, quoted bool) {
	p.cells = append(p.cells, kindOf(text, quoted)|cell(p.text.Len()))
	p.text.Write(text)
	p.text.WriteByte(0)
}

// addSimpleRow is a faster split and addRow, for a short line of plain names and
// numbers with one separator between cells. It reports false for any other.
func (p *page) addSimpleRow(line []byte) bool {
	var row [8]struct{ number, from, to int32 } // number is -1 for a text
	for width, i := 0, 0; width < len(row) && len(line) < maxCell; i++ {
		n, size := leadingNumber(line[i:])
		from := i
		for i += size; i < len(line) && simpleBytes[line[i]]; i++ {
			n = -1
		}
		row[width].number, row[width].from, row[width].to = n, int32(from), int32(i)
		if width++; i == from || i < len(line) && line[i] != p.separator {
			break
		} else if i < len(line) {
			continue
		}
		p.cells = append(p.cells, cell(width))
		for _, c := range row[:width] {
			if c.number >= 0 {
				p.cells = append(p.cells, cell(c.number))
			} else {
				p.addText(line[c.from:c.to], false)
			}
		}
		return true
	}
	return false
}

// simpleBytes are those that neither quote, bracket, divide nor start a comment.
var simpleBytes = func() (set [256]bool) {
	for c := range byte(128) {
		set[c] = c-'0' <= 9 || c|' '-'a' < 26 || c == '.' || c == '_'
	}
	return set
}()

func kindOf(text []byte, quoted bool) cell {
	switch {
	case len(text) == 0:
		return emptyCell
	case text[0] <= '9' && isNumber(text), isTruth(text):
		return numberCell
	case !quoted && len(text) < 5 && slices.Contains(missingMarks, string(text)):
		return missingCell
	case text[0] == '{' && bracketed(text, true) > 0:
		return dictCell
	}
	return wordCell
}

// all yields every row, the empty and the hashed too. Each is overwritten by the next.
func (g *grid) all(yield func(*record) bool) {
	var r record
	for _, r.page = range g.pages {
		for rest := r.page.cells; len(rest) > 0; rest = rest[1+r.width:] {
			r.line, r.flags, r.width = r.line+1, rest[0]&^(firstQuoted-1), int(rest[0]&(firstQuoted-1))
			for r.cells = rest[1 : 1+r.width]; len(r.cells) > 0 && r.cells[len(r.cells)-1] >= emptyCell; {
				r.cells = r.cells[:len(r.cells)-1]
			}
			if !yield(&r) {
				return
			}
		}
	}
}

func (g *grid) delimited() bool { return g.separator != blanks }

func (r *record) isWide() bool   { return len(r.cells) > 1 }
func (r *record) isQuoted() bool { return r.flags&(firstQuoted|secondQuoted) != 0 }

func (r *record) kind(i int) cell {
	if i >= len(r.cells) {
		return emptyCell
	}
	return r.cells[i] &^ payload
}

// at returns the text of cell i, which is empty past the end of the row.
func (r *record) at(i int) string {
	switch r.kind(i) {
	case emptyCell:
		return ""
	case plainCell:
		return strconv.Itoa(int(r.cells[i]))
	}
	text := r.text.String()[r.cells[i]&payload:]
	return text[:strings.IndexByte(text, 0)]
}

func (r *record) whole(i int) (int64, bool) {
	if r.kind(i) == plainCell {
		return int64(r.cells[i]), true
	}
	return whole(r.at(i))
}

// value returns the number in cell i, where True is 1 and False is 0.
func (r *record) value(i int) (float64, bool) {
	if r.kind(i) == plainCell {
		return float64(r.cells[i]), true
	} else if text := r.at(i); isTruth(text) && strings.EqualFold(text, "true") {
		return 1, true
	} else if isTruth(text) {
		return 0, true
	}
	return decimal(r.at(i))
}

// texts returns the first cells, up to most of them.
func (r *record) texts(most int) []string {
	list := make([]string, min(len(r.cells), most))
	for i := range list {
		list[i] = r.at(i)
	}
	return list
}

func (r *record) raw() string { return strings.Join(r.texts(64), string(r.separator)) }

// errorf returns an error that starts with the line and the row.
func (r *record) errorf(format string, args ...any) error {
	return lineError(r.line, "%s "+format, append([]any{quote(r.raw())}, args...)...)
}

func (r *record) stray() error {
	return r.errorf("is unlike the other lines, and shares no vertex with them; put # before it if it is not data, put quotes around a name with spaces, or choose --format edges or --format adjlist")
}
