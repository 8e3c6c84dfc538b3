package graphio

import (
	"bytes"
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
	hashed // it starts like "#go", and may be a comment
)

// A grid holds every cell of a table, so that a reading can be tested on all of
// them. A page lists each row as its line, its flags and width, and its cells.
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
	cells, text := []cell{}, []byte{0}
	turn := func() {
		g.pages = append(g.pages, &page{cells, string(text), g})
		cells, text = make([]cell, 0, min(len(cells)+64, 1<<15)), text[:1]
	}
	for r.failure == nil && r.lines.Scan() {
		var flags cell
		if start := trimLeft(r.lines.Text, 0); isComment(start) {
			if comment(r.lines.Number, start); !isHashName(start) || len(start) > maxCell || bytes.Count(start, []byte{'"'})%2 == 1 {
				continue
			}
			flags = hashed
		}
		if ok := r.split(); !ok && flags == hashed || r.line < first {
			r.failure = nil
			continue
		} else if r.line > 2*spec.MaxEdges {
			return lineError(r.line, "%w: a graph may have %d edges", spec.ErrLimit, spec.MaxEdges)
		} else if !ok {
			break
		}
		for i := range min(len(r.cells), 2) {
			if r.cells[i].quoted {
				flags |= firstQuoted << i
			}
		}
		cells = append(cells, cell(r.line), flags|cell(len(r.cells)))
		for _, s := range r.cells {
			if n, ok := plain(s.text); ok {
				cells = append(cells, cell(n))
			} else {
				cells = append(cells, kindOf(s.text, s.quoted)|cell(len(text)))
				text = append(append(text, s.text...), 0)
			}
		}
		if len(cells) > 1<<15-128 || len(text) > 1<<18 {
			turn()
		}
	}
	turn()
	return r.err()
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
		for rest := r.page.cells; len(rest) > 0; rest = rest[2+r.width:] {
			r.line, r.flags, r.width = int(rest[0]), rest[1]&^(firstQuoted-1), int(rest[1]&(firstQuoted-1))
			for r.cells = rest[2 : 2+r.width]; len(r.cells) > 0 && r.cells[len(r.cells)-1] >= emptyCell; {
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
