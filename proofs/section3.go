package proofs

import (
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// section3 holds the statements about trees of cliques, under the reading of
// exact.Theorem2.
func section3() []Claim {
	const conclusion = "f_t(k) is the optimum, and so is the solution read from the table"
	return []Claim{{
		ID: "theorem-2", Place: "Theorem 2", Expected: Holds, Theorem: "theorem2",
		Conclusion: conclusion,
		given:      given(isTree, tableReaches),
		then:       recurrenceIsOptimal,
	}, {
		ID: "theorem-2-subtrees", Place: "Section 3, the definition of f_i(j)", Expected: Holds,
		Unproved:   "theorem2 is stated for the root only",
		Conclusion: "for each clique, and each j up to its subtree's size, f_i(j) is that subtree's optimum",
		given:      given(isTree, when("k = n", func(c *Case) bool { return c.k == c.g.N() }), tableReaches),
		then:       subtreesAreOptimal,
	}, {
		ID: "corollary-1", Place: "Corollary 1", Expected: Holds, Theorem: "corollary1",
		Conclusion: conclusion,
		given:      given(isPath, tableReaches),
		then:       recurrenceIsOptimal,
	}, {
		ID: "footnote", Place: "Section 3, footnote", Expected: Holds, Theorem: "theorem2",
		Conclusion: "with a_h ≥ 0 the recurrence still finds the optimum",
		given: given(isTree, when("no optimum is connected", func(c *Case) bool {
			return c.whole(theConnectedMerge).Value(c.k) < c.whole(theMerge).Value(c.k)
		}), tableReaches),
		then: recurrenceIsOptimal,
	}}
}

// rootValue returns f_t(j).
func (c *Case) rootValue(j int) spec.Value {
	t := c.tree().T()
	return max(c.table().F(t, j, 0), c.table().F(t, j, 1))
}

func recurrenceIsOptimal(c *Case) error { return c.own.recurrence.get(c.checkRecurrence) }

func (c *Case) checkRecurrence() error {
	if f := c.rootValue(c.k); int(f) != c.optimum().edges {
		return failure("f_t(k) = %v, but %v", f, c.optimum())
	}
	// Theorem2 answers the trivial case without the table, so check both.
	if err := c.optimal(c.run("the table")(c.table().Solution(), nil)); err != nil {
		return err
	}
	return c.optimal(c.run("Theorem 2")(c.use.theorem2(c.tree(), c.k)))
}

func subtreesAreOptimal(c *Case) error {
	tree := c.tree()
	below := make([][]int, tree.T()+1) // the vertices of each subtree
	for i := 1; i <= tree.T(); i++ {
		below[i] = slices.Concat(below[i], tree.F(i), tree.D(i))
		below[tree.Parent(i)] = append(below[tree.Parent(i)], below[i]...)
		subtree := c.related(gen.Induced(c.g, below[i])).whole(theMerge)
		for j := range len(below[i]) + 1 {
			f := spec.NegInf
			for a := range len(tree.F(i)) + 1 {
				f = max(f, c.table().F(i, j, a))
			}
			if f != subtree.Value(j) {
				return failure("f_%d(%d) = %v, but the merge gives %v on that subtree", i, j, f, subtree.Value(j))
			}
		}
	}
	return nil
}
