package exact

import (
	"context"
	"fmt"

	"github.com/dks/dks/spec"
)

// An EliminationTable holds the optima of any graph for every size up to some
// k, found in one pass. docs/elimination.md derives it from Section 3.
type EliminationTable struct {
	plan  *Plan
	cells []int32 // of all the tables
}

// A table is over a few groups of vertices, its scope. It has a row for each
// way to choose x[u] vertices of each group u of its scope. Cell j of that row
// is the most edges, of those that the table counts, when j of the vertices
// eliminated into it are chosen as well.
//
// A table is the product of two earlier ones, followed by one move or by none.
type table struct {
	left, right *table
	move        *Move
	joined      []int32 // the groups whose edges to move.V the move counts
	over        []axis  // the scopes of left and right, with the move's groups and joined
	scope       []axis
	width       int // cells in a row
	start       int // of its cells
	number      int // its place in the plan
}

// An axis is a group, with the most vertices that can be chosen of it.
type axis struct{ group, most int32 }

// NewEliminationTable fills the tables of a plan. The values are the same for
// every plan of the graph. It fails with [spec.ErrLimit] if the plan passes the
// limits, and with ctx's error if that ends first. It calls progress now and
// then, unless that is nil, with the steps done and the steps in all.
func NewEliminationTable(ctx context.Context, p *Plan, limits Limits, progress func(done, total int64)) (*EliminationTable, error) {
	if err := limits.check(p.cost); err != nil {
		return nil, err
	}
	m := newMeter(ctx, p.cost.Steps, progress)
	if m.err != nil {
		return nil, m.stopped("elimination")
	}
	e := &EliminationTable{p, make([]int32, int(p.cells))}
	x := make([]int32, p.g.N())
	for _, t := range p.tables[1:] { // the first is the unit: no scope, and one cell of 0
		if e.fill(t, x, m); m.err != nil {
			return nil, m.stopped("elimination")
		}
		m.finish(t.steps(p.k))
	}
	return e, nil
}

// fill is the recurrence: for every x, and every i and j,
//
//	t(x, i+j+shift) ≥ left(x, i) + right(x, j) + gain.
//
// Every cell within k stands for some choice, so 0 serves as the start of a maximum.
func (e *EliminationTable) fill(t *table, x []int32, m *meter) {
	for chosen := 0; chosen >= 0; chosen = next(t.over, x, chosen, e.plan.k) {
		room := e.plan.k - chosen
		short, long := e.row(t.left, x, room), e.row(t.right, x, room)
		if len(short) > len(long) {
			short, long = long, short
		}
		out, gain := e.target(t, x, room)
		for i, value := range short {
			if relax(out, i, long, value+gain); !m.spend(len(long)) {
				return
			}
		}
	}
}

// target returns the cells of t that the counts x lead to, and the edges that
// the move adds.
func (e *EliminationTable) target(t *table, x []int32, room int) (out []int32, gain int32) {
	if t.move == nil {
		return e.row(t, x, room), 0
	}
	u, v := t.move.U, t.move.V
	for _, w := range t.joined {
		gain += x[v] * x[w]
	}
	if !t.move.Fuse {
		return e.row(t, x, room+int(x[v]))[x[v]:], gain // x[v] goes into j
	}
	x[u] += x[v] // x[v] goes into x[u]
	out = e.row(t, x, room)
	x[u] -= x[v]
	return out, gain
}

// row returns the cells of t for the counts x, up to j = room.
func (e *EliminationTable) row(t *table, x []int32, room int) []int32 {
	index := 0
	for _, a := range t.scope {
		index = index*int(a.most+1) + int(x[a.group])
	}
	return e.cells[t.start+index*t.width:][:min(t.width, room+1)]
}

// next moves x, which sums to chosen, to the next counts that sum to k at most,
// and returns their sum. After the last it returns −1, and x is zero again.
func next(over []axis, x []int32, chosen, k int) int {
	for i := len(over) - 1; i >= 0; i-- {
		a := over[i]
		if x[a.group] < a.most && chosen < k {
			x[a.group]++
			return chosen + 1
		}
		chosen -= int(x[a.group])
		x[a.group] = 0
	}
	return -1
}

// Value returns the optimum for j vertices. It is −∞ outside the table.
func (e *EliminationTable) Value(j int) spec.Value {
	if j < 0 || j > e.plan.k {
		return spec.NegInf
	}
	return spec.Value(e.row(e.plan.last(), nil, j)[j])
}

// Solution returns an optimum of j vertices, for 0 ≤ j ≤ k. It undoes the moves
// from the last to the first, so each group's count is known when it is needed.
func (e *EliminationTable) Solution(j int) (spec.Solution, error) {
	p := e.plan
	if j < 0 || j > p.k {
		return nil, fmt.Errorf("the table holds sizes from 0 to %d, not %d", p.k, j)
	}
	x, column := make([]int32, p.g.N()), make([]int, len(p.tables))
	column[p.last().number] = j
	for at := len(p.tables) - 1; at > 0; at-- {
		t := p.tables[at]
		column[t.left.number], column[t.right.number] = e.undo(t, x, column[at])
	}
	S := spec.Solution{}
	for v, count := range x {
		if count == 1 {
			S = append(S, v)
		}
	}
	return S, nil
}

// undo finds where the cell (x, j) of t came from. It sets x to the counts
// before t's move, and returns the columns of left and right.
func (e *EliminationTable) undo(t *table, x []int32, j int) (left, right int) {
	want := e.row(t, x, j)[j]
	if t.move == nil {
		if left, found := e.split(t, x, j, want); found {
			return left, j - left
		}
		panic(untraceable)
	}
	u, v := t.move.U, t.move.V
	mostV, fused := min(t.most(v), int32(j)), int32(0)
	if t.move.Fuse {
		fused = x[u]
		mostV = min(t.most(v), fused)
	}
	for x[v] = mostV; x[v] >= 0; x[v]-- {
		rest := j - int(x[v])
		if t.move.Fuse {
			rest, x[u] = j, fused-x[v]
		}
		_, gain := e.target(t, x, rest)
		if left, found := e.split(t, x, rest, want-gain); found {
			return left, rest - left
		}
	}
	panic(untraceable)
}

// split shares j between left and right so that their cells add up to want.
func (e *EliminationTable) split(t *table, x []int32, j int, want int32) (i int, found bool) {
	left, right := e.row(t.left, x, j), e.row(t.right, x, j)
	for i := j - (len(right) - 1); i < len(left); i++ {
		if left[i]+right[j-i] == want {
			return i, true
		}
	}
	return 0, false
}

// most returns the most vertices that could be chosen of a group before t's move.
func (t *table) most(group int) int32 {
	for _, a := range t.over {
		if int(a.group) == group {
			return a.most
		}
	}
	panic(untraceable)
}
