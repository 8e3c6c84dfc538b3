package asprinted

import (
	"fmt"

	"github.com/dks/dks/spec"
)

// A Reading is Section 3's recurrence with one point taken otherwise than
// exact.Theorem2 takes it. Every other point is as there.
type Reading string

// The faulty readings. The last two are misreadings, which the paper does not print.
const (
	NoGuard    Reading = "no-guard"    // f_i(j, a) may be finite though a > j
	PositiveA  Reading = "positive-a"  // a_h ≥ 1 wherever a > 0, as in the main text
	PositiveJ  Reading = "positive-j"  // j_h ≥ 1, as the text ranges it
	UnboundedB Reading = "unbounded-b" // b may exceed |D_i|
	HalveEach  Reading = "halve-each"  // each a_h·a_h'/2 is rounded down by itself
)

// Section3 returns the root's f_t(j) under a reading, for each j from 0 to k.
// Its time is exponential in the tree's degree.
func Section3(tree *spec.Tree, k int, reading Reading) ([]spec.Value, error) {
	if err := tree.Graph().CheckK(k); err != nil {
		return nil, err
	}
	switch reading {
	case NoGuard, PositiveA, PositiveJ, UnboundedB, HalveEach:
	default:
		return nil, fmt.Errorf("unknown reading %q", reading)
	}
	f := make([][][]spec.Value, tree.T()+1)
	for i := 1; i <= tree.T(); i++ {
		c := clique{reading: reading, D: len(tree.D(i))}
		for _, h := range tree.Children(i) {
			c.Q += len(tree.F(h))
			c.children = append(c.children, f[h])
		}
		f[i] = make([][]spec.Value, k+1)
		for j := range f[i] {
			f[i][j] = make([]spec.Value, len(tree.F(i))+1)
			for a := range f[i][j] {
				f[i][j][a] = c.entry(j, a)
			}
		}
	}
	values := make([]spec.Value, k+1)
	for j, row := range f[tree.T()] {
		values[j] = max(row[0], row[1])
	}
	return values, nil
}

type clique struct {
	reading  Reading
	D, Q     int
	children [][][]spec.Value // each child's f_h[j][a]
}

func (c clique) entry(j, a int) spec.Value {
	isLeaf := len(c.children) == 0
	switch {
	case a > j && c.reading != NoGuard:
		return spec.NegInf
	case isLeaf && a == 0:
		return 0
	case a > 0 && j <= c.Q+c.D+a:
		return spec.Value(j * (j - 1) / 2)
	case isLeaf:
		return spec.NegInf
	}
	best := spec.NegInf
	for b := 0; a+b <= j; b++ {
		if b > 0 && a == 0 || b > c.D && c.reading != UnboundedB {
			break
		}
		own := spec.Value((a + b) * (a + b - 1) / 2)
		best = max(best, own.Plus(c.share(j-a-b, a, b, make([]int, 0, len(c.children)))))
	}
	return best
}

// share gives j vertices to the children that have no a_h yet, and returns the
// most that they add.
func (c clique) share(j, a, b int, earlier []int) spec.Value {
	if len(earlier) == len(c.children) {
		return 0
	}
	leastJ, leastA := 0, 0
	if len(earlier) == len(c.children)-1 {
		leastJ = j
	}
	if c.reading == PositiveJ {
		leastJ = max(leastJ, 1)
	}
	if c.reading == PositiveA && a > 0 {
		leastA = 1
	}
	best, fh := spec.NegInf, c.children[len(earlier)]
	for jh := leastJ; jh <= j; jh++ {
		for ah := leastA; ah < len(fh[jh]); ah++ {
			if fh[jh][ah] == spec.NegInf {
				continue
			}
			edges := (a + b) * ah
			for _, other := range earlier {
				if c.reading == HalveEach {
					edges += 2 * (ah * other / 2) // once for each order of the pair
				} else {
					edges += ah * other
				}
			}
			best = max(best, fh[jh][ah].Plus(spec.Value(edges)).Plus(c.share(j-jh, a, b, append(earlier, ah))))
		}
	}
	return best
}
