package proofs

import (
	"math"

	"github.com/dks/dks/internal/estimate"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/proofs/asprinted"
	"github.com/dks/dks/spec"
)

const misread = "a misreading, which the paper does not print"

// treeErrata holds Section 3's faulty readings. The paper may root the tree at
// any leaf, so a reading counts as wrong only if it is wrong from every one.
func treeErrata() []Claim {
	printed := func(id, point string, reading asprinted.Reading, counterexample *Instance) Claim {
		return Claim{
			ID: id, Place: "Section 3, the recurrence", Expected: Fails, Unproved: byExample,
			Conclusion:     "from some root, f_t(k) is the optimum " + point,
			Counterexample: counterexample,
			given:          given(isTree, assumptionI, wholeTableReaches),
			then: func(c *Case) error {
				return c.fromSomeRoot(reading, c.optimum(), func(f int) bool { return f == c.optimum().edges })
			},
		}
	}
	// The paper prints neither of these. Their ids begin as the others' do because ids never change.
	misreading := func(id, point string, reading asprinted.Reading, counterexample *Instance) Claim {
		claim := printed(id, point, reading, counterexample)
		claim.Caveat = misread
		return claim
	}
	return []Claim{
		printed("printed-no-guard", "without the guard a ≤ j", asprinted.NoGuard,
			onTree(4, []int{-1, 0, 1, 1, 2, 3}, []int{0, 1, 1, 1, 1, 1}, []int{1, 0, 0, 0, 1, 1})),
		printed("printed-positive-a", "with a_h ≥ 1", asprinted.PositiveA,
			onTree(8, []int{-1, 0, 1, 2}, []int{0, 1, 1, 1}, []int{3, 0, 0, 3})),
		printed("printed-positive-j", "with j_h ≥ 1", asprinted.PositiveJ,
			onTree(4, []int{-1, 0, 1, 1, 2, 4, 5, 5}, []int{0, 1, 1, 1, 2, 1, 1, 1}, []int{1, 0, 0, 1, 0, 0, 1, 1})),
		misreading("printed-unbounded-b", "without the bound b ≤ |D_i|", asprinted.UnboundedB,
			onStar(3, 1, 1, 1)),
		misreading("printed-halve-each", "with each a_h·a_h'/2 rounded down", asprinted.HalveEach,
			onStar(5, 0, 1, 1, 1, 1, 1, 1)),
		{
			ID: "printed-footnote", Place: "Section 3, footnote", Expected: Fails, Unproved: byExample,
			Conclusion:     "from some root, f_t(k) with a_h ≥ 1 reaches the densest connected subgraph",
			Caveat:         "the paper only hints at it",
			Counterexample: onTree(9, []int{-1, 0, 1, 1, 2, 2}, []int{0, 1, 1, 1, 1, 1}, []int{3, 0, 0, 1, 3, 1}),
			given:          given(isTree, assumptionI, wholeTableReaches),
			then: func(c *Case) error {
				want := c.connectedOptimum()
				return c.fromSomeRoot(asprinted.PositiveA, want, func(f int) bool { return f >= want.edges })
			},
		}, {
			ID: "printed-leaf-rule", Place: "Section 3, the leaf rule", Expected: Fails, Unproved: "one counterexample settles it, by counting",
			Conclusion:     "a leaf's f_i(j, 0) is the most edges on j of its vertices outside F_i",
			Counterexample: onStar(3, 1, 1, 1),
			given:          given(isTree, assumptionI, tableReaches),
			then:           leafEntriesAreOptima,
		}, {
			ID: "printed-theorem-2-time", Place: "Theorem 2, the count of combinations", Expected: Fails,
			Unproved:       timeUnproved,
			Caveat:         "one graph refutes no O-bound",
			Conclusion:     "from some root, counting j, a, b and the j_h covers the work: a clique takes at most (k+1)^(m_i+2) steps",
			Counterexample: onStar(55, 8, 10, 1, 10, 2, 10, 2, 10, 2),
			given:          given(isTree, assumptionI),
			then:           printedCountSuffices,
		},
	}
}

// wholeTableReaches is for the readings, whose tables serve every k at once.
var wholeTableReaches = within((*Case).inWholeTableReach)

func (s *subject) inWholeTableReach() bool {
	steps := max(s.steps, Moderate.reach().steps) // one table serves every k
	return s.shared.inWholeTableReach.get(func() bool { return estimate.Theorem2(s.tree(), s.g.N(), steps) <= steps })
}

func (c *Case) fromSomeRoot(reading asprinted.Reading, want answer, right func(f int) bool) error {
	var gives []spec.Value
	for _, root := range c.leaves() {
		f := c.printedValues(printedKey{reading, root})[c.k]
		if right(int(f)) {
			return nil
		}
		gives = append(gives, f)
	}
	return failure("from its possible roots the reading gives %v, but %v", gives, want)
}

// leaves lists the possible roots, for rootedAt.
func (s *subject) leaves() (roots []int) {
	for root, degree := range gen.ShapeOf(s.tree()).Degrees() {
		if degree <= 1 {
			roots = append(roots, root)
		}
	}
	return roots
}

func (s *subject) rootedAt(leaf int) *spec.Tree { return must(gen.ShapeOf(s.tree()).From(leaf).Tree()) }

func (s *subject) printedValues(key printedKey) []spec.Value {
	if s.shared.printed == nil {
		s.shared.printed = map[printedKey][]spec.Value{}
	}
	if s.shared.printed[key] == nil {
		s.shared.printed[key] = must(asprinted.Section3(s.rootedAt(key.root), s.g.N(), key.reading))
	}
	return s.shared.printed[key]
}

func leafEntriesAreOptima(c *Case) error {
	for i := 1; i <= c.tree().T(); i++ {
		for j := 1; j <= c.k && len(c.tree().Children(i)) == 0; j++ {
			want := spec.NegInf
			if j <= len(c.tree().D(i)) {
				want = spec.Value(starchoice.Choose2(j))
			}
			if f := c.table().F(i, j, 0); f != want {
				return failure("f_%d(%d, 0) = %v, but the most edges on such vertices is %v", i, j, f, want)
			}
		}
	}
	return nil
}

// printedCountSuffices uses the closed count of steps, since the steps that
// refute it are too many to take on every case.
func printedCountSuffices(c *Case) error {
	excess := func(tree *spec.Tree) error {
		for i := 1; i <= tree.T(); i++ {
			steps := estimate.Theorem2Clique(tree, i, c.k)
			if count := math.Pow(float64(c.k+1), float64(len(tree.Children(i))+2)); steps > count {
				return failure("clique C%d takes %.0f steps against a count of %.0f, and no other root keeps within it", i, steps, count)
			}
		}
		return nil
	}
	err := excess(c.tree())
	if err == nil {
		return nil
	}
	for _, root := range c.leaves() {
		if excess(c.rootedAt(root)) == nil {
			return nil
		}
	}
	return err
}
