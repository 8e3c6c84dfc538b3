package exact

import (
	"cmp"
	"math"
	"unsafe"

	"github.com/dks/dks/internal/estimate"
	"github.com/dks/dks/spec"
)

// plan lists the parts, each after those that it is made from. It fixes their
// sizes only, so that the memory is known before any is taken.
func (t *MergeTable) plan(variant spec.Variant) {
	f := t.forest
	// A clique adds one closing, and one joining unless it is a first child or a
	// root. A root adds a flattening and at most one joining. The list never
	// outgrows this, so pointers into it stay good.
	t.parts = make([]part, 0, 3*f.T()+1)
	unit := t.add(part{op: starting})
	closed := make([]*part, f.T()+1)
	var components []*part
	for i := 1; i <= f.T(); i++ {
		below := unit
		for _, h := range f.Children(i) {
			if below == unit {
				below = closed[h]
			} else {
				below = t.join(below, closed[h])
			}
		}
		private := len(f.D(i))
		closed[i] = t.add(part{
			op: closing, left: below, clique: i, private: private,
			marked: len(f.F(i)), unmarked: below.marked + below.unmarked + private,
		})
		if f.Parent(i) == 0 && variant != spec.Connected {
			root := closed[i]
			components = append(components, t.add(part{op: flattening, left: root, unmarked: root.marked + root.unmarked}))
		}
	}
	// Joining components in pairs keeps most tables short, however many there are.
	for len(components) > 1 {
		components = append(components[2:], t.join(components[0], components[1]))
	}
}

func (t *MergeTable) join(left, right *part) *part {
	return t.add(part{
		op: joining, left: left, right: right,
		marked: left.marked + right.marked, unmarked: left.unmarked + right.unmarked,
	})
}

func (t *MergeTable) add(p part) *part {
	p.rows, p.width = min(p.marked, t.k)+1, min(p.unmarked, t.k)+1
	t.parts = append(t.parts, p)
	return &t.parts[len(t.parts)-1]
}

// allocate gives each part its cells, unless they would pass the limit.
func (t *MergeTable) allocate(limit int64) error {
	limit = min(cmp.Or(limit, DefaultMaxMemory), math.MaxInt)
	var cells int64
	for _, p := range t.parts {
		cells += int64(p.rows) * int64(p.width)
	}
	bytes := 4*cells + int64(len(t.parts))*int64(unsafe.Sizeof(part{}))
	if err := estimate.CheckMemory("the merge", float64(bytes), limit); err != nil {
		return err
	}
	arena := make([]int32, cells)
	for i := range t.parts {
		p := &t.parts[i]
		p.cells, arena = arena[:p.rows*p.width], arena[p.rows*p.width:]
	}
	return nil
}
