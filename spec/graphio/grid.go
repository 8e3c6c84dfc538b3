package graphio

import (
	"iter"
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

// A grid holds every cell of a table, so that a reading can be tested on all of
// them. A page lists each line as its flags and width, and its cells.
type grid struct {
	pages     []*page
	separator byte
	hashNames bool // hashed rows are data
}

type page struct {
	cells []cell
	text  string // of the cells that need it, each between two NULs
	*grid
}

// A record is a row of a grid.
type record struct {
	*page
	line, width int
	flags       cell
	cells       []cell // without the empty ones at the end
}

// fill splits every line from first on, and passes the comments aside.
func (g *grid) fill(r *rows, first int, comment func(line int, text []byte)) error {
	p, line := &pageDraft{text: []byte{0}}, 0
	for r.failure == nil && r.lines.Scan() {
		if r.lines.Number > 2*spec.MaxEdges {
			return lineError(r.lines.Number, "%w: a graph may have %d edges", spec.ErrLimit, spec.MaxEdges)
		}
		for line++; line < r.lines.Number; line++ {
			p.cells = append(p.cells, hashed) // the line was part of the row before
		}
		if len(p.cells) > 1<<15-128 || len(p.text) > 1<<18 {
			g.pages = append(g.pages, &page{p.cells, string(p.text), g})
			p.cells, p.text = make([]cell, 0, 1<<15), p.text[:1]
		}
		if start := trimLeft(r.lines.Text, 0); line < first || isComment(start) {
			comment(line, start)
			if isHashName(start) && len(start) < maxCell && splitsAlone(r) {
				p.addRow(r.cells, hashed)
			} else {
				p.cells = append(p.cells, hashed)
			}
		} else if !p.addSimpleRow(r.lines.Text, g.separator) && r.split() {
			p.addRow(r.cells, 0)
		}
	}
	g.pages = append(g.pages, &page{p.cells, string(p.text), g})
	return r.err()
}

// splitsAlone divides a line that may be a comment, so that a fault in it is none of the file's.
func splitsAlone(r *rows) bool {
	r.oneLine = true
	ok := r.split()
	r.oneLine, r.failure = false, nil
	return ok
}

type pageDraft struct {
	cells []cell
	text  []byte
}

func (p *pageDraft) addRow(row []piece, flags cell) {
	for i := range min(len(row), 2) {
		if row[i].quoted {
			flags |= firstQuoted << i
		}
	}
	p.cells = append(p.cells, flags|cell(len(row)))
	for _, c := range row {
		p.add(c.text, c.quoted)
	}
}

func (p *pageDraft) add(text []byte, quoted bool) {
	if n, ok := plain(text); ok {
		p.cells = append(p.cells, cell(n))
	} else {
		p.cells = append(p.cells, kindOf(text, quoted)|cell(len(p.text)))
		p.text = append(append(p.text, text...), 0)
	}
}

// addSimpleRow is a faster split and addRow, for a line of letters, digits and
// points with one separator between cells. It reports false for any other.
func (p *pageDraft) addSimpleRow(line []byte, separator byte) bool {
	head, size := len(p.cells), len(p.text)
	p.cells = append(p.cells, 0)
	for i := 0; i < len(line) && len(line) < maxCell; i++ {
		from, n := i, 0
		for ; i < len(line) && line[i]-'0' <= 9; i++ {
			n = 10*n + int(line[i]-'0')
		}
		digits := i
		for i < len(line) && (line[i]-'0' <= 9 || line[i]|' '-'a' < 26 || line[i] == '.') {
			i++
		}
		if i == from || i < len(line) && line[i] != separator {
			break
		} else if i == digits && i-from < 9 && (line[from] != '0' || i-from == 1) {
			p.cells = append(p.cells, cell(n))
		} else {
			p.add(line[from:i], false)
		}
		if p.cells[head]++; i == len(line) {
			return true
		}
	}
	p.cells, p.text = p.cells[:head], p.text[:size]
	return false
}

func kindOf(text []byte, quoted bool) cell {
	switch {
	case len(text) == 0:
		return emptyCell
	case isNumber(text), isTruth(text):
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

// from yields the rows with data, from a line on.
func (g *grid) from(line int) iter.Seq[*record] {
	return func(yield func(*record) bool) {
		for r := range g.all {
			if r.line >= line && len(r.cells) > 0 && (r.flags < hashed || g.hashNames) && !yield(r) {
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
	} else if text := r.at(i); isTruth(text) {
		return float64(5 - len(text)), true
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
