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
	pages     []page[string]
	open      page[[]byte] // the page that is being filled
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
type page[T string | []byte] struct {
	cells []cell
	text  T // of the cells that need it, each between two NULs
}

// A record is a row of a grid.
type record struct {
	*grid
	page[string] // its own cells, without the empty ones at the end
	line, width  int
	flags        cell
}

// fill splits the text into cells. The lines before first count as comments.
func (g *grid) fill(text io.Reader, first int) error {
	r := newRows(text, g.separator)
	for line := 1; r.failure == nil && r.lines.Scan(); line++ {
		if line > 2*spec.MaxEdges {
			return lineError(line, "%w: a graph may have %d edges", spec.ErrLimit, spec.MaxEdges)
		} else if line == 1 || len(g.open.cells) > 1<<15 || len(g.open.text) > 1<<18 {
			g.turnPage()
		}
		if line >= first && g.addSimpleRow(r.lines.Text) {
			continue
		} else if start := trimLeft(r.lines.Text, 0); line < first || isComment(start) {
			g.comments = append(g.comments[:min(len(g.comments), 50)], comment{line, string(trim(start[:min(len(start), 4096)]))})
			g.addRow(r.splitComment(start), hashed)
		} else if r.split() {
			g.addRow(r.cells, 0)
		}
		for ; line < r.lines.Number; line++ {
			g.addRow(nil, hashed) // the line was part of that row
		}
	}
	g.turnPage()
	g.unended = r.lines.End == ""
	return r.err()
}

func (g *grid) turnPage() {
	g.pages = append(g.pages, page[string]{slices.Clone(g.open.cells), string(g.open.text)})
	g.open = page[[]byte]{g.open.cells[:0], append(g.open.text[:0], 0)}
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

func (g *grid) addRow(row []piece, flags cell) {
	p, head := &g.open, len(g.open.cells)
	p.cells = append(p.cells, flags|cell(len(row)))
	for i, c := range row {
		if c.quoted && i < 2 {
			p.cells[head] |= firstQuoted << i
		}
		if n, ok := plain(c.text); ok {
			p.cells = append(p.cells, cell(n))
		} else {
			g.addText(c)
		}
	}
}

func (g *grid) addText(c piece) {
	g.open.cells = append(g.open.cells, c.kind()|cell(len(g.open.text)))
	g.open.text = append(append(g.open.text, c.text...), 0)
}

// addSimpleRow is a faster split and addRow, for a short line of plain names and
// numbers with one separator between cells. It reports false for any other.
func (g *grid) addSimpleRow(line []byte) bool {
	p, head, text := &g.open, len(g.open.cells), len(g.open.text)
	for p.cells = append(p.cells, 0); len(line) < maxCell; line = line[1:] {
		n, digits := leadingNumber(line)
		size := digits
		for size < len(line) && simpleBytes[line[size]] {
			size++
		}
		if size == 0 || size < len(line) && line[size] != g.separator {
			break
		} else if size == digits {
			p.cells = append(p.cells, cell(n))
		} else {
			g.addText(piece{text: line[:size]})
		}
		if line = line[size:]; len(line) == 0 {
			p.cells[head] = cell(len(p.cells) - head - 1)
			return true
		}
	}
	p.cells, p.text = p.cells[:head], p.text[:text]
	return false
}

// simpleBytes are those that neither quote, bracket, divide nor start a comment.
var simpleBytes = func() (set [256]bool) {
	for c := range byte(128) {
		set[c] = isAlphanumeric(c) || c == '.' || c == '_'
	}
	return set
}()

func (c piece) kind() cell {
	switch text := c.text; {
	case len(text) == 0:
		return emptyCell
	case text[0] <= '9' && isNumber(text), isTruth(text):
		return numberCell
	case isDict(text):
		return dictCell
	case !c.quoted && len(text) < 5 && slices.Contains(missingMarks, string(text)):
		return missingCell
	}
	return wordCell
}

// all yields every row, the empty and the hashed too. Each is overwritten by the next.
func (g *grid) all(yield func(*record) bool) { g.walk(1, true, yield) }

// walk visits the rows with data, or all rows, from a line on. It returns the one that stopped it, or nil.
func (g *grid) walk(start int, all bool, visit func(*record) bool) *record {
	r, line := &record{grid: g}, 0
	for _, r.page = range g.pages {
		for rest := r.cells; len(rest) > 0; {
			flags, width := rest[0]&^(firstQuoted-1), int(rest[0]&(firstQuoted-1))
			cells := rest[1 : 1+width]
			for len(cells) > 0 && cells[len(cells)-1] >= emptyCell {
				cells = cells[:len(cells)-1]
			}
			rest, line = rest[1+width:], line+1
			r.cells, r.line, r.width, r.flags = cells, line, width, flags
			if line >= start && (all || len(cells) > 0 && (flags < hashed || g.hashNames)) && !visit(r) {
				return r
			}
		}
	}
	return nil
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
	text := r.text[r.cells[i]&payload:]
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
	} else if isTruth(r.at(i)) {
		return float64(slices.Index(truths, r.at(i)) % 2), true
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
