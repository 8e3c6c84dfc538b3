package exact

import "slices"

// links is the planner's view of a draft. Two groups are linked if they are
// neighbours or share a table, so eliminating a group makes a table over all
// that are linked to it.
//
// A move takes time in proportion to the links of the group that goes, never to
// those of the groups that stay. So a vertex with many neighbours is cheap.
type links struct {
	*draft
	extra      [][]int32 // links that are no edges; some lead to groups that are gone
	isExtra    map[[2]int32]bool
	extraCount []int32
	shortened  [][]int32 // a group's neighbours, once most are gone; else nil
	scratch    []int32

	// Twins are found by a sum of hashes over each group's links.
	sum, filed []uint64 // the sum now, and when the group went into bySum
	bySum      map[uint64]int32

	pendant  worklist // groups that may now have one link at most
	changed  worklist // groups that may now have a twin
	unscored worklist // groups whose score may be out of date
}

func newLinks(d *draft) *links {
	n := d.g.N()
	l := &links{
		draft: d, extra: make([][]int32, n), isExtra: map[[2]int32]bool{}, extraCount: make([]int32, n), shortened: make([][]int32, n),
		sum: make([]uint64, n), filed: make([]uint64, n), bySum: map[uint64]int32{},
		pendant: worklist{listed: make([]bool, n)}, changed: worklist{listed: make([]bool, n)}, unscored: worklist{listed: make([]bool, n)},
	}
	for v := range n {
		for w := range d.g.Neighbors(v) {
			l.sum[v] += hash(w, byEdge)
		}
		l.touch(v)
	}
	return l
}

// The ways in which two groups can be linked.
const (
	notLinked = iota
	byEdge
	byTable
)

// hash is the finaliser of SplitMix64.
func hash(v, how int) uint64 {
	if how == notLinked {
		return 0
	}
	z := (2*uint64(v) + uint64(how)) * 0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

func (l *links) touch(v int) {
	if l.count(v) <= 1 {
		l.pendant.push(v)
	}
	l.changed.push(v)
	l.unscored.push(v)
}

func (l *links) count(v int) int { return int(l.degree[v] + l.extraCount[v]) }

func pair(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }

func (l *links) linked(u, v int32) bool { return l.g.HasEdge(int(u), int(v)) || l.isExtra[pair(u, v)] }

// around lists the groups linked to v, its neighbours first. The list is good until the next call.
func (l *links) around(v int) []int32 {
	gone := func(w int32) bool { return l.size[w] == 0 }
	list := l.scratch[:0]
	if l.shortened[v] != nil {
		l.shortened[v] = slices.DeleteFunc(l.shortened[v], gone)
		list = append(list, l.shortened[v]...)
	} else {
		for w := range l.g.Neighbors(v) {
			if l.size[w] > 0 {
				list = append(list, int32(w))
			}
		}
		if l.g.Degree(v) > 2*len(list)+16 {
			l.shortened[v] = append([]int32{}, list...)
		}
	}
	l.extra[v] = slices.DeleteFunc(l.extra[v], gone)
	l.scratch = append(list, l.extra[v]...)
	return l.scratch
}

// counts is how many values a group's count can take. It is at least 2, so that
// wide is dear even for k = 0.
func (l *links) counts(v int32) float64 { return float64(min(int(l.size[v]), max(l.k, 1)) + 1) }

// rowsAround counts the ways to choose vertices of v and of the groups linked to it.
func (l *links) rowsAround(v int) float64 {
	rows := l.counts(int32(v))
	for _, w := range l.around(v) {
		rows *= l.counts(w)
	}
	return rows
}

func (l *links) unlinkedPairs(groups []int32) (count int) {
	for i, u := range groups {
		for _, v := range groups[:i] {
			if !l.linked(u, v) {
				count++
			}
		}
	}
	return count
}

// eliminate links all that were linked to v. That changes the score by new
// pairs of each group linked to both ends, which rescore has looked at again.
func (l *links) eliminate(v int, rescore bool) {
	around := slices.Clone(l.remove(Move{V: v}))
	for i, a := range around {
		for _, b := range around[:i] {
			if !l.linked(a, b) {
				l.link(a, b, rescore)
			}
		}
	}
}

func (l *links) link(a, b int32, rescore bool) {
	l.isExtra[pair(a, b)] = true
	for _, end := range [][2]int32{{a, b}, {b, a}} {
		l.extra[end[0]] = append(l.extra[end[0]], end[1])
		l.extraCount[end[0]]++
		l.sum[end[0]] += hash(int(end[1]), byTable)
	}
	if l.count(int(a)) > l.count(int(b)) {
		a, b = b, a
	}
	if rescore && l.count(int(a)) <= 64 {
		for _, w := range l.around(int(a)) {
			if l.linked(w, b) {
				l.unscored.push(int(w))
			}
		}
	}
}

func (l *links) fuse(u, v int) {
	l.remove(Move{Fuse: true, U: u, V: v})
	l.touch(u)
}

// remove makes the move, and returns the groups that were linked to its V.
func (l *links) remove(m Move) []int32 {
	if err := l.legal(m); err != nil {
		panic(err)
	}
	l.unfile(m.V)
	around := l.around(m.V)
	for i, w := range around {
		if i < int(l.degree[m.V]) {
			l.sum[w] -= hash(m.V, byEdge)
			continue
		}
		l.sum[w] -= hash(m.V, byTable)
		l.extraCount[w]--
		delete(l.isExtra, pair(w, int32(m.V)))
	}
	l.extra[m.V], l.shortened[m.V] = nil, nil
	l.apply(m)
	for _, w := range around {
		l.touch(int(w))
	}
	return around
}

// twinOf looks for a twin of v with the same links, and otherwise files v for a
// later twin to find. Twins have equal sums once each counts itself in the way
// that they are linked.
func (l *links) twinOf(v int) (u int, found bool) {
	l.unfile(v)
	for how := range byTable + 1 {
		key := l.sum[v] + hash(v, how)
		other, filed := l.bySum[key]
		if u = int(other); filed && l.sum[u]+hash(u, how) == key && l.cheapToFuse(u, v) && l.twins(u, v) {
			return u, true
		}
	}
	l.filed[v] = l.sum[v]
	for how := range byTable + 1 {
		l.bySum[l.sum[v]+hash(v, how)] = int32(v)
	}
	return 0, false
}

func (l *links) unfile(v int) {
	for how := 0; how <= byTable && l.filed[v] != 0; how++ {
		if key := l.filed[v] + hash(v, how); l.bySum[key] == int32(v) {
			delete(l.bySum, key)
		}
	}
	l.filed[v] = 0
}

// cheapToFuse reports whether the other groups in the tables of u and v are few,
// and linked already.
func (l *links) cheapToFuse(u, v int) bool {
	const mostOthers = 12
	if l.extraCount[v] > mostOthers+1 {
		return false
	}
	var others []int32
	for _, group := range []int{u, v} {
		// From the end, so that the used tables can be dropped as they are met.
		list := &l.mentions[group]
		for i := len(*list) - 1; i >= 0; i-- {
			t := (*list)[i]
			if last := len(*list) - 1; l.used[t.number] {
				(*list)[i], *list = (*list)[last], (*list)[:last]
				continue
			}
			for _, a := range t.scope {
				if w := a.group; int(w) != u && int(w) != v && !slices.Contains(others, w) {
					others = append(others, w)
				}
			}
			if len(others) > mostOthers {
				return false
			}
		}
	}
	return l.unlinkedPairs(others) == 0
}

// A worklist is a queue that holds a group once at most.
type worklist struct {
	queue  []int32
	listed []bool
}

func (w *worklist) push(v int) {
	if !w.listed[v] {
		w.listed[v], w.queue = true, append(w.queue, int32(v))
	}
}

func (w *worklist) pop() (v int, found bool) {
	if len(w.queue) == 0 {
		return 0, false
	}
	v, w.queue = int(w.queue[0]), w.queue[1:]
	w.listed[v] = false
	return v, true
}
