package exact

import "github.com/dks/dks/spec"

// Theorem2 returns an optimum of a tree of cliques by the dynamic program of
// Section 3. It enumerates the shares of all a clique's children together, so
// its time is exponential in the tree's degree. On a path of cliques it takes
// O(nk³) time, which is Corollary 1.
func Theorem2(tree *spec.Tree, k int) (spec.Solution, error) {
	if err := tree.Graph().CheckK(k); err != nil {
		return nil, err
	}
	for i := 1; i <= tree.T(); i++ {
		if C := tree.C(i); len(C) >= k {
			return sorted(C[:k]), nil // the section's trivial case
		}
	}
	table, err := NewTheorem2Table(tree, k)
	if err != nil {
		return nil, err
	}
	return table.Solution(), nil
}

// A Theorem2Table holds the f_i(j, a) of Section 3.
type Theorem2Table struct {
	tree    *spec.Tree
	k       int
	cliques []sizes
	f       [][][]spec.Value // f[i][j][a]
	steps   []int64
}

// sizes holds |F_i|, |D_i|, the sum of |Q_h| over the children h, and those children.
type sizes struct {
	F, D, Q  int
	children []int
}

// A share is what one child h contributes: j_h vertices, a_h of them in Q_h.
type share struct{ j, a int }

// NewTheorem2Table fills in f_i(j, a) for 1 ≤ i ≤ t, 0 ≤ j ≤ k and 0 ≤ a ≤ |F_i|.
func NewTheorem2Table(tree *spec.Tree, k int) (*Theorem2Table, error) {
	if err := tree.Graph().CheckK(k); err != nil {
		return nil, err
	}
	count := tree.T() + 1
	t := &Theorem2Table{tree, k, make([]sizes, count), make([][][]spec.Value, count), make([]int64, count)}
	for i := 1; i <= tree.T(); i++ { // children come first
		C := sizes{F: len(tree.F(i)), D: len(tree.D(i)), children: tree.Children(i)}
		for _, h := range C.children {
			C.Q += t.cliques[h].F
		}
		t.cliques[i] = C
		t.f[i] = t.newEntries(i)
		for j := range k + 1 {
			for a := range C.F + 1 {
				t.f[i][j][a] = t.entry(i, j, a)
			}
		}
	}
	return t, nil
}

// newEntries makes the entries of the clique C_i, and counts them.
func (t *Theorem2Table) newEntries(i int) [][]spec.Value {
	width := t.cliques[i].F + 1
	f, cells := make([][]spec.Value, t.k+1), make([]spec.Value, (t.k+1)*width)
	for j := range f {
		f[j] = cells[j*width:][:width]
	}
	t.steps[i] += int64(len(cells))
	return f
}

// entry is the recurrence.
func (t *Theorem2Table) entry(i, j, a int) spec.Value {
	C := t.cliques[i]
	isLeaf := len(C.children) == 0
	switch {
	case a > j:
		// The printed cases leave this guard implicit (erratum printed-no-guard).
		return spec.NegInf
	case isLeaf && a == 0:
		// As printed, for every j, though the leaf gives no vertex. Solution pads.
		return 0
	case a > 0 && j <= C.Q+C.D+a:
		return choose2(j)
	case isLeaf:
		return spec.NegInf
	}
	return t.maximum(i, j, a)
}

// maximum returns the greatest of the terms for f_i(j, a), and counts them.
func (t *Theorem2Table) maximum(i, j, a int) spec.Value {
	best := spec.NegInf
	t.combinations(i, j, a, func(_ int, _ []share, value spec.Value) {
		t.steps[i]++
		best = max(best, value)
	})
	return best
}

// combinations visits each term of the maximum for f_i(j, a): b vertices of D_i
// and a share for each child, with a + b + Σ j_h = j. The paper's formula for
// a = 0 is the one for a > 0 with b = 0.
func (t *Theorem2Table) combinations(i, j, a int, visit func(b int, shares []share, value spec.Value)) {
	C := t.cliques[i]
	mostB := min(C.D, j-a) // the formula's range leaves b ≤ |D_i| to the text (misreading: printed-unbounded-b)
	if a == 0 {
		mostB = 0
	}
	shares := make([]share, len(C.children))
	for b := range mostB + 1 {
		t.distribute(C.children, shares, 0, j-a-b, func() {
			value, sum, pairs := choose2(a+b), 0, 0
			for x, h := range C.children {
				value = value.Plus(t.f[h][shares[x].j][shares[x].a])
				// The paper sums a_h·a_h'/2 over ordered pairs. Taking each pair
				// once needs no halving (misreading: printed-halve-each).
				pairs += sum * shares[x].a
				sum += shares[x].a
			}
			visit(b, shares, value.Plus(spec.Value((a+b)*sum+pairs)))
		})
	}
}

// distribute visits each way to share j vertices among the children from x on.
// A child may get none (erratum printed-positive-j), and none in its intersection, as
// the paper's footnote allows (erratum printed-positive-a).
func (t *Theorem2Table) distribute(children []int, shares []share, x, j int, visit func()) {
	if x == len(children) {
		visit()
		return
	}
	least := 0
	if x == len(children)-1 {
		least = j // the last child takes what is left
	}
	for jh := least; jh <= j; jh++ {
		for ah := range min(t.cliques[children[x]].F, jh) + 1 {
			shares[x] = share{jh, ah}
			t.distribute(children, shares, x+1, j-jh, visit)
		}
	}
}

// F returns f_i(j, a), or −∞ outside the table.
//
// A finite entry is reached by at most j vertices of the subtree of C_i, with
// exactly a of them in F_i. It need not be the best such set, since the
// recurrence takes vertices of D_i only where a > 0; but for j up to the size
// of the subtree, the maximum over a is that subtree's optimum f_i(j).
func (t *Theorem2Table) F(i, j, a int) spec.Value {
	if i < 1 || i > t.tree.T() || j < 0 || j > t.k || a < 0 || a > t.cliques[i].F {
		return spec.NegInf
	}
	return t.f[i][j][a]
}

// Steps returns the work that the clique C_i took: its entries, and the terms
// of their maxima.
func (t *Theorem2Table) Steps(i int) int64 { return t.steps[i] }
