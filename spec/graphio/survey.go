package graphio

import (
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
	last      int
	lastFall  int               // the first cell was no plain number, or none above that of the row before
	top       [mostColumns]cell // the largest plain number
	sets      map[[2]int]*nameSet
	repeats   map[string]bool
}

// A body is the rows of a grid from one line on.
type body struct {
	*survey
	start, count int
	head         []*record // the first hundred or so
	least, most  int       // cells, up to mostColumns, among the rows with more than one
	lone         bool      // some row has just one
}

func newBody(g *grid) body {
	s := &survey{grid: g, sets: map[[2]int]*nameSet{}, repeats: map[string]bool{}}
	b, before := body{survey: s, start: 1}, cell(0)
	for r := range b.rows {
		if b.count++; b.count <= 128 {
			b.head = append(b.head, new(*r))
		}
		cells := r.cells[:min(len(r.cells), mostColumns)]
		s.lastWidth[len(cells)], s.last = r.line, r.line
		if cells[0] <= before || cells[0] >= numberCell {
			s.lastFall = r.line
		}
		before = cells[0]
		for i, c := range cells {
			if s.lastKind[i][c>>29] = r.line; c < numberCell {
				s.top[i] = max(s.top[i], c)
			}
		}
	}
	return b.below(0)
}

// below returns the body without its first n rows.
func (b body) below(n int) body {
	rest := body{survey: b.survey, start: b.start, count: b.count - n, head: b.head[n:]}
	if n > 0 {
		rest.start = b.head[n-1].line + 1
	}
	for width := mostColumns; width > 1; width-- {
		if b.lastWidth[width] >= rest.start {
			rest.least, rest.most = width, max(rest.most, width)
		}
	}
	rest.lone = b.lastWidth[1] >= rest.start
	return rest
}

// rows yields the rows with data. Each is overwritten by the next.
func (b body) rows(yield func(*record) bool) { b.walk(b.start, false, yield) }

func (b body) every(test func(*record) bool) bool { return b.walk(b.start, false, test) == nil }

// find returns the first row that passes the test, or nil.
func (b body) find(test func(*record) bool) *record {
	return b.walk(b.start, false, func(r *record) bool { return !test(r) })
}

// holds reports whether column i has a cell of one of these kinds.
func (b body) holds(i int, kinds ...cell) bool {
	return i < mostColumns && slices.ContainsFunc(kinds, func(k cell) bool { return b.lastKind[i][k>>29] >= b.start })
}

func (b body) isNumeric(i int) bool {
	return b.holds(i, plainCell, numberCell) && !b.holds(i, wordCell, dictCell)
}

func (b body) isWords(i int) bool    { return b.holds(i, wordCell) && !b.holds(i, plainCell, numberCell) }
func (b body) isAlike(i, j int) bool { return b.isNumeric(i) == b.isNumeric(j) }

func (b body) isFractional(i int) bool {
	return b.holds(i, numberCell) && b.isNumeric(i) && !b.every(func(r *record) bool { return r.kind(i) != numberCell || isIntegral(r.at(i)) })
}

// isNear reports whether two columns of numbers reach about equally high.
func (b body) isNear(i, j int) bool {
	return b.isNumeric(i) && b.isNumeric(j) && b.holds(i, numberCell) == b.holds(j, numberCell) && max(b.top[i], b.top[j]) <= 3*min(b.top[i], b.top[j])+2
}

// isUnique reports whether no two rows have the same name in column i.
func (b body) isUnique(i int) bool {
	key, seen := [2]int{b.start, i}, b.newNameSet()
	if b.sets[key] == nil && b.every(func(r *record) bool { return seen.add(r, i) }) {
		b.sets[key] = seen
	}
	return b.sets[key] != nil && b.sets[key].size == b.count
}

// numbersRows reports whether column i could hold row numbers: they still grow
// if rows were removed, and still fill their range if rows were sorted.
func (b body) numbersRows(i int) bool {
	last := int64(-1)
	return i == 0 && b.count > 1 && b.lastFall <= b.head[0].line || b.every(func(r *record) bool {
		n, ok := r.whole(i)
		ok, last = ok && n > last, n
		return ok
	}) || !b.holds(i, numberCell, wordCell) && int(b.top[i]) <= b.count && b.isUnique(i)
}

// recurs reports whether the text of a cell is in another cell too.
func (s *survey) recurs(text string) bool {
	if found, known := s.repeats[text]; known || text == "" || len(s.repeats) > 300 {
		return found || !known && text != "" // each search reads the whole grid, so their number is bounded
	}
	seen := 0
	if n, ok := plain(text); ok {
		body{survey: s}.find(func(r *record) bool {
			seen += count(r.cells, func(c cell) bool { return c == cell(n) })
			return seen > 1
		})
	}
	for i, marked := 0, "\x00"+text+"\x00"; i < len(s.pages) && seen < 2; i++ {
		if at := strings.Index(s.pages[i].text, marked); at >= 0 {
			seen += 1 + strings.Count(s.pages[i].text[at+1:], marked)
		}
	}
	s.repeats[text] = seen > 1
	return seen > 1
}

// A nameSet is a set of cells.
type nameSet struct {
	bits  []uint64        // for the plain numbers, as far as the table's size pays for
	words map[string]bool // all else
	size  int
}

func (b body) newNameSet() *nameSet {
	return &nameSet{bits: make([]uint64, 1+min(int(slices.Max(b.top[:]))/64, b.count)), words: map[string]bool{}}
}

func (s *nameSet) has(r *record, i int) bool {
	if i < len(r.cells) && int(r.cells[i]/64) < len(s.bits) {
		return s.bits[r.cells[i]/64]>>(r.cells[i]%64)&1 == 1
	}
	return s.words[r.at(i)]
}

// add reports whether cell i of r is a new name.
func (s *nameSet) add(r *record, i int) bool {
	if k := r.kind(i); k == emptyCell || k == missingCell || s.has(r, i) {
		return false
	} else if n := r.cells[i]; int(n/64) < len(s.bits) {
		s.bits[n/64] |= 1 << (n % 64)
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
		set := b.newNameSet()
		for r := range b.rows {
			set.add(r, i)
		}
		b.sets[key] = set
	}
	return b.sets[key]
}

// shares reports whether some name is in both columns.
func (b body) shares(i, j int) bool {
	if b.isWords(i) && b.isNumeric(j) || b.isNumeric(i) && b.isWords(j) {
		return false
	}
	left, right := b.newNameSet(), b.newNameSet() // grown together, so that an early match ends the search
	if b.find(func(r *record) bool { return left.add(r, i) && right.has(r, i) || right.add(r, j) && left.has(r, j) }) != nil {
		return true
	}
	b.sets[[2]int{b.start, i}], b.sets[[2]int{b.start, j}] = left, right
	return false
}

// isSimple reports whether two columns, as edges, have no loop and no repeat.
func (b body) isSimple(i, j int) bool {
	seen := map[[2]string]bool{}
	return b.every(func(r *record) bool {
		edge := [2]string{min(r.at(i), r.at(j)), max(r.at(i), r.at(j))}
		old := seen[edge]
		seen[edge] = true
		return edge[0] == "" || !old && edge[0] != edge[1]
	})
}

// hasFewLoops reports whether two columns agree in at most one row of eight, or the rows are too few to say.
func (b body) hasFewLoops(i, j int) bool {
	loops := 0
	return b.count < 6 || b.every(func(r *record) bool {
		if k := r.kind(i); k == r.kind(j) && k != emptyCell && (r.cells[i] == r.cells[j] || k != plainCell && r.at(i) == r.at(j)) {
			loops++
		}
		return loops <= b.count/8
	})
}
