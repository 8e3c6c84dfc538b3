package proofs

import (
	"errors"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/spec"
)

const notInPaper = "Not in the paper"

// merge holds the claims about the references themselves: the oracles and the merge.
func merge() []Claim {
	const relation = "a check of the Go code, which merge_optimal implies for the Coq function"
	return []Claim{{
		ID: "oracles", Place: notInPaper, Expected: Holds, Unproved: "the oracles have no Coq model",
		Conclusion: "the pruned oracle agrees with the twin oracle, and up to 10 vertices with the plain one, in both variants",
		given:      given(anyGraph, oracleReaches),
		then: func(c *Case) error {
			return errors.Join(c.oraclesAgree(c.optimum()), c.oraclesAgree(c.connectedOptimum()))
		},
	}, {
		ID: "merge", Place: notInPaper, Expected: Holds, Theorem: "merge_optimal",
		Conclusion: "the merge agrees with the oracle",
		given:      given(isForest, oracleReaches),
		then:       func(c *Case) error { return c.optimal(c.merge(spec.Unrestricted)) },
	}, {
		ID: "merge-connected", Place: notInPaper, Expected: Holds, Theorem: "merge_connected",
		Conclusion: "the merge agrees with the oracle on the connected variant",
		given:      given(isForest, oracleReaches),
		then:       func(c *Case) error { return agree(c.merge(spec.Connected), c.connectedOptimum()) },
	}, {
		ID: "merge-theorem-2", Place: notInPaper, Expected: Holds, Unproved: relation,
		Conclusion: "the merge agrees with f_t(j) for each j ≤ k",
		given:      given(isTree, tableReaches),
		then: func(c *Case) error {
			return sameValues(c.k, "the merge", c.whole(theMerge).Value, "f_t", c.rootValue)
		},
	}, {
		ID: "merge-lemma-1", Place: notInPaper, Expected: Holds, Unproved: relation,
		Conclusion: "the merge agrees with Lemma 1",
		given:      section2(c0Largest),
		then: func(c *Case) error {
			return agree(c.merge(spec.Unrestricted), c.lemma1())
		},
	}, {
		ID: "merge-relabel", Place: notInPaper, Expected: Holds, Unproved: relation,
		Conclusion: "renaming the vertices and stopping the tables at k change no optimum, in either variant",
		given:      given(isForest),
		then:       inBothVariants((*Case).relabellingChangesNothing),
	}, {
		ID: "merge-union", Place: notInPaper, Expected: Holds, Unproved: relation,
		Conclusion: "a disjoint union's optima are the max-plus convolution of its parts', and its connected optima their maxima",
		given:      given(isForest),
		then:       inBothVariants((*Case).unionFollowsFromParts),
	}, {
		ID: "merge-monotone", Place: notInPaper, Expected: Holds, Unproved: relation,
		Conclusion: "the optimum is monotone in k, is at least the connected one, and counts every edge at k = n",
		given:      given(isForest),
		then:       mergeIsMonotone,
	}}
}

func (c *Case) merge(variant spec.Variant) answer {
	return c.judge("the merge", variant)(c.use.merge(c.forest(), c.k, exact.MergeOptions{Variant: variant}))
}

func (c *Case) oraclesAgree(twins answer) error {
	variant := twins.variant
	err := agree(c.judge("the pruned oracle", variant)(c.use.pruned(c.g, c.k, variant)), twins)
	if err != nil || c.g.N() > 10 {
		return err
	}
	return agree(c.judge("the plain oracle", variant)(c.use.everySet(c.g, c.k, variant)), twins)
}

func mergeIsMonotone(c *Case) error {
	plain, connected := c.whole(theMerge), c.whole(theConnectedMerge)
	for j := range c.g.N() + 1 {
		if plain.Value(j) < connected.Value(j) {
			return failure("the merge gives %v for %d vertices, but %v connected", plain.Value(j), j, connected.Value(j))
		}
	}
	return c.monotone(theMerge)
}
