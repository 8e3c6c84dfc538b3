package graphio

import (
	"iter"
	"math/bits"
	"slices"
	"strings"
)

// mostColumns bounds the search for the ends of an edge among the columns.
const mostColumns = 256

// A survey holds what one pass over a grid found. It keeps the last line on
// which each thing was seen, so it describes the rows below any title.
type survey struct {
	*grid
	lastKind  [mostColumns][emptyCell>>29 + 1]int
	lastWidth [mostColumns + 1]int
	top       [mostColumns]cell // the largest plain number
	sets      map[[2]int]*nameSet
	repeats   map[string]bool
}

// A body is the rows of a grid from one line on.
type body struct {
	*survey
	start int
	head  []*record // the first hundred or so
	count int
}

func newBody(g *grid) body {
	s := &survey{grid: g, sets: map[[2]int]*nameSet{}, repeats: map[string]bool{}}
	b := body{survey: s, start: 1}
	for r := range b.rows() {
		if b.count++; b.count <= 128 {
			b.head = append(b.head, new(*r))
		}
		cells := r.cells[:min(len(r.cells), mostColumns)]
		s.lastWidth[len(cells)] = r.line
		for i, c := range cells {
			if s.lastKind[i][c>>29] = r.line; c < numberCell {
				s.top[i] = max(s.top[i], c)
			}
		}
	}
	return b
}

// below returns the body without its first n rows.
func (b body) below(n int) body {
	if n == 0 {
		return b
	}
	return body{b.survey, b.head[n-1].line + 1, b.head[n:], b.count - n}
}

func (b body) rows() iter.Seq[*record] { return b.from(b.start) }

// find returns the first row that passes the test, or nil.
func (b body) find(test func(*record) bool) *record {
	for r := range b.rows() {
		if test(r) {
			return r
		}
	}
	return nil
}

func (b body) every(test func(*record) bool) bool {
	return b.find(func(r *record) bool { return !test(r) }) == nil
}

// holds reports whether column i has a cell of one of these kinds.
func (b body) holds(i int, kinds ...cell) bool {
	return i < mostColumns && slices.ContainsFunc(kinds, func(k cell) bool { return b.lastKind[i][k>>29] >= b.start })
}

func (b body) isNumeric(i int) bool {
	return b.holds(i, plainCell, numberCell) && !b.holds(i, wordCell, dictCell)
}

func (b body) isWords(i int) bool { return b.holds(i, wordCell) && !b.holds(i, plainCell, numberCell) }

func (b body) isFractional(i int) bool {
	return b.holds(i, numberCell) && b.isNumeric(i) && !b.every(func(r *record) bool { return r.kind(i) != numberCell || isIntegral(r.at(i)) })
}

// widths returns the least and the greatest number of cells among the rows
// that have more than one, or zeros. Neither passes mostColumns.
func (b body) widths() (least, most int) {
	for n := mostColumns; n > 1; n-- {
		if b.lastWidth[n] >= b.start {
			least, most = n, max(most, n)
		}
	}
	return least, most
}

// isUnique reports whether no two rows have the same name in column i.
func (b body) isUnique(i int) bool {
	seen := newNameSet()
	return b.every(func(r *record) bool { return seen.add(r, i) })
}

// numbersRows reports whether column i could hold row numbers: they still grow
// if rows were removed, and still fill their range if rows were sorted.
func (b body) numbersRows(i int) bool {
	last := int64(-1)
	return b.every(func(r *record) bool {
		n, ok := r.whole(i)
		ok, last = ok && n > last, n
		return ok
	}) || !b.holds(i, numberCell, wordCell) && b.isUnique(i) && b.names(i).size == b.count && b.names(i).top <= b.count
}

// recurs reports whether the text of a cell is in another cell too.
func (s *survey) recurs(text string) bool {
	if found, known := s.repeats[text]; known || text == "" || len(s.repeats) > 300 {
		return found || !known && text != "" // each search reads the whole grid, so their number is bounded
	}
	seen, marked := 0, "\x00"+text+"\x00"
	if n, ok := plain(text); ok {
		body{survey: s}.find(func(r *record) bool {
			seen += count(r.cells, func(c cell) bool { return c == cell(n) })
			return seen > 1
		})
	}
	for i := 0; i < len(s.pages) && seen < 2; i++ {
		if at := strings.Index(s.pages[i].text, marked); at >= 0 {
			seen += 1 + strings.Count(s.pages[i].text[at+1:], marked)
		}
	}
	s.repeats[text] = seen > 1
	return seen > 1
}

// A nameSet is a set of cells.
type nameSet struct {
	numbers   []*[1 << 10]uint64 // a bit for each, in pages
	words     map[string]bool
	size, top int
}

func newNameSet() *nameSet { return &nameSet{words: map[string]bool{}} }

func (s *nameSet) word(n cell) *uint64 {
	for int(n>>16) >= len(s.numbers) {
		s.numbers = append(s.numbers, nil)
	}
	if s.numbers[n>>16] == nil {
		s.numbers[n>>16] = new([1 << 10]uint64)
	}
	return &s.numbers[n>>16][n>>6%(1<<10)]
}

func (s *nameSet) has(r *record, i int) bool {
	if r.kind(i) == plainCell {
		return *s.word(r.cells[i])>>(r.cells[i]%64)&1 == 1
	}
	return s.words[r.at(i)]
}

// add reports whether cell i of r is a new name.
func (s *nameSet) add(r *record, i int) bool {
	if k := r.kind(i); k == emptyCell || k == missingCell || s.has(r, i) {
		return false
	} else if k == plainCell {
		*s.word(r.cells[i]) |= 1 << (r.cells[i] % 64)
		s.top = max(s.top, int(r.cells[i]))
	} else {
		s.words[r.at(i)] = true
	}
	s.size++
	return true
}

// names returns the names in column i.
func (b body) names(i int) *nameSet {
	key := [2]int{b.start, i}
	if b.sets[key] == nil {
		set := newNameSet()
		for r := range b.rows() {
			set.add(r, i)
		}
		b.sets[key] = set
	}
	return b.sets[key]
}

// overlap returns the share of the names in two columns that are in both, and
// whether together they fill most of a range of numbers from 0 or 1.
func (b body) overlap(i, j int) (share float64, fills bool) {
	if b.isWords(i) && b.isNumeric(j) || b.isNumeric(i) && b.isWords(j) {
		return 0, false
	}
	x, y, both := b.names(i), b.names(j), 0
	for n := cell(0); int(n) <= min(x.top, y.top); n += 64 {
		if int(n>>16) < len(x.numbers) && x.numbers[n>>16] != nil {
			both += bits.OnesCount64(*x.word(n) & *y.word(n))
		}
	}
	for word := range x.words {
		if y.words[word] {
			both++
		}
	}
	either := x.size + y.size - both
	return float64(both) / float64(max(either, 1)), len(x.words)+len(y.words) == 0 && 4*either >= 3*max(x.top, y.top)
}

func (b body) shares(i, j int) bool {
	share, _ := b.overlap(i, j)
	return share > 0
}

// isSimple reports whether two columns of numbers, as edges, have no loop and no repeat.
func (b body) isSimple(i, j int) bool {
	seen := map[[2]float64]bool{}
	return b.every(func(r *record) bool {
		u, _ := r.value(i)
		v, ok := r.value(j)
		edge := [2]float64{min(u, v), max(u, v)}
		fresh := !ok || u != v && !seen[edge]
		seen[edge] = true
		return fresh
	})
}

// hasFewLoops reports whether two columns of numbers agree in at most one row of fifty.
func (b body) hasFewLoops(i, j int) bool {
	loops := 0
	return b.every(func(r *record) bool {
		if u, ok := r.value(i); ok {
			if v, _ := r.value(j); u == v {
				loops++
			}
		}
		return 50*loops <= b.count
	})
}
