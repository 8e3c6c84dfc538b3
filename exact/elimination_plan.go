package exact

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dks/dks/spec"
)

// A Move takes the group V out of the graph. At first each vertex is a group,
// named by its number.
//
// To fuse V into U, the two must be twins: they have the same neighbours among
// the other groups that are left. Otherwise the move eliminates V, which is
// always legal, and U is not used.
type Move struct {
	Fuse bool
	U, V int
}

// A Plan is legal moves that leave no group of a graph, with the tables that
// they call for. Any plan gives the right answer; a bad one only costs more.
type Plan struct {
	g      *spec.Graph
	k      int
	tables []*table // each comes after those that it is made from
	cells  float64
	cost   Cost
}

// NewPlan makes a plan for sizes up to k. It fails unless each move is legal and
// no group is left. [FindPlan] chooses the moves itself.
func NewPlan(g *spec.Graph, k int, moves []Move) (*Plan, error) {
	if err := g.CheckK(k); err != nil {
		return nil, err
	}
	d := newDraft(g, k)
	for i, move := range moves {
		if err := d.legal(move); err != nil {
			return nil, fmt.Errorf("move %d: %w", i+1, err)
		}
		d.apply(move)
	}
	if d.left > 0 {
		return nil, fmt.Errorf("the moves stop with %d of the %d groups left", d.left, g.N())
	}
	return d.finish(), nil
}

// Moves returns the plan's moves, in order.
func (p *Plan) Moves() []Move {
	moves := make([]Move, 0, p.g.N())
	for _, t := range p.tables {
		if t.move != nil {
			moves = append(moves, *t.move)
		}
	}
	return moves
}

// Cost returns what the plan's tables will take.
func (p *Plan) Cost() Cost { return p.cost }

func (p *Plan) last() *table { return p.tables[len(p.tables)-1] }

// A draft is a plan in the making. Two groups are joined by all edges or by
// none, so they are neighbours exactly if the vertices that name them are.
type draft struct {
	Plan
	left     int        // groups
	size     []int32    // of each group; 0 once it is gone
	degree   []int32    // its neighbours that are left
	mentions [][]*table // the tables with it in their scope; some may be used up
	used     []bool     // by table
	closed   []*table   // the tables with no scope
}

func newDraft(g *spec.Graph, k int) *draft {
	n := g.N()
	d := &draft{Plan: Plan{g: g, k: k}, left: n, size: make([]int32, n), degree: make([]int32, n), mentions: make([][]*table, n)}
	for v := range n {
		d.size[v], d.degree[v] = 1, int32(g.Degree(v))
	}
	d.add(&table{width: 1})
	return d
}

func (d *draft) has(v int) bool { return 0 <= v && v < len(d.size) && d.size[v] > 0 }

func (d *draft) legal(m Move) error {
	switch {
	case !d.has(m.V):
		return fmt.Errorf("there is no group %d", m.V)
	case !m.Fuse:
		return nil
	case !d.has(m.U) || m.U == m.V:
		return fmt.Errorf("there is no other group %d for %d to join", m.U, m.V)
	case !d.twins(m.U, m.V):
		return fmt.Errorf("the groups %d and %d are not twins", m.U, m.V)
	}
	return nil
}

// twins reads only the neighbours of v, which a fuse then removes, so checking
// a whole plan reads each edge twice at most.
func (d *draft) twins(u, v int) bool {
	if d.degree[u] != d.degree[v] {
		return false
	}
	for w := range d.g.Neighbors(v) {
		if w != u && d.has(w) && !d.g.HasEdge(u, w) {
			return false
		}
	}
	return true
}

// apply adds the tables of a legal move.
func (d *draft) apply(m Move) {
	t := &table{move: &m}
	factors, groups := d.take(nil, m.V), []int32{int32(m.V)}
	for w := range d.g.Neighbors(m.V) {
		// After a fuse, the other edges of V are still between two groups.
		if d.degree[w]--; d.has(w) && (!m.Fuse || w == m.U) {
			t.joined = append(t.joined, int32(w))
		}
	}
	if m.Fuse {
		factors, groups = d.take(factors, m.U), append(groups, int32(m.U))
	}
	t.left, t.right = d.multiplyToTwo(factors)
	t.over = d.axes(append(groups, t.joined...), t.left, t.right)
	eliminated := t.left.width - 1 + t.right.width - 1
	if m.Fuse {
		d.size[m.U] += d.size[m.V]
	} else {
		eliminated += int(d.size[m.V])
	}
	d.size[m.V] = 0
	d.left--
	t.scope, t.width = d.axes(nil, &table{scope: t.over}), min(eliminated, d.k)+1
	d.add(t)
	for _, a := range t.scope {
		d.mentions[a.group] = append(d.mentions[a.group], t)
	}
	if len(t.scope) == 0 {
		d.closed = append(d.closed, t)
	}
}

// take uses up the tables that mention v, and appends them to factors.
func (d *draft) take(factors []*table, v int) []*table {
	for _, t := range d.mentions[v] {
		if !d.used[t.number] {
			d.used[t.number] = true
			factors = append(factors, t)
		}
	}
	d.mentions[v] = nil
	return factors
}

// axes unites the groups with the scopes of the tables, and keeps those that are left.
func (d *draft) axes(groups []int32, tables ...*table) []axis {
	for _, t := range tables {
		for _, a := range t.scope {
			groups = append(groups, a.group)
		}
	}
	slices.Sort(groups)
	groups = slices.Compact(groups)
	axes := make([]axis, 0, len(groups))
	for _, v := range groups {
		if d.size[v] > 0 {
			axes = append(axes, axis{v, min(d.size[v], int32(d.k))})
		}
	}
	return axes
}

// multiplyToTwo multiplies the factors until two are left. Any order is right.
// It takes the smallest two each time, of the factors and the products so far.
func (d *draft) multiplyToTwo(factors []*table) (left, right *table) {
	smaller := func(a, b *table) int {
		return cmp.Or(cmp.Compare(rows(a.scope), rows(b.scope)), slices.CompareFunc(a.scope, b.scope, byGroup), a.width-b.width)
	}
	slices.SortStableFunc(factors, smaller)
	var products []*table
	pop := func() (t *table) {
		switch {
		case len(products) > 0 && (len(factors) == 0 || smaller(products[0], factors[0]) < 0):
			t, products = products[0], products[1:]
		case len(factors) > 0:
			t, factors = factors[0], factors[1:]
		default:
			t = d.tables[0]
		}
		return t
	}
	for len(factors)+len(products) > 2 {
		product := d.multiply(pop(), pop())
		products = append(products, product)
	}
	return pop(), pop()
}

func byGroup(a, b axis) int { return cmp.Compare(a.group, b.group) }

func (d *draft) multiply(left, right *table) *table {
	over := d.axes(nil, left, right)
	return d.add(&table{left: left, right: right, over: over, scope: over, width: min(left.width-1+right.width-1, d.k) + 1})
}

func (d *draft) add(t *table) *table {
	// Past any limit the start is meaningless, and no cell is ever made.
	t.number, t.start = len(d.tables), int(min(d.cells, mostCells))
	d.tables, d.used = append(d.tables, t), append(d.used, false)
	d.cells += t.cells()
	d.cost.Steps += t.steps(d.k)
	d.cost.Bytes += t.bytes()
	return t
}

// finish multiplies the tables that are left, which gives the optimum of each size.
func (d *draft) finish() *Plan {
	d.multiply(d.multiplyToTwo(d.closed))
	plan := d.Plan
	return &plan
}
