package proofs

import (
	"slices"
)

// needed shows that hypotheses matter: each claim is a true statement with one
// hypothesis dropped or weakened, and fails. None of them is the paper's.
func needed() []Claim {
	without := func(id, place, conclusion string, hypotheses []hypothesis, then func(*Case) error, counterexample *Instance) Claim {
		return Claim{
			ID: id, Place: place, Conclusion: conclusion, Expected: Fails, Unproved: byExample,
			Counterexample: counterexample, Caveat: "not the paper's claim", given: hypotheses, then: then,
		}
	}
	noneLarger := when("no clique larger than C0", func(c *Case) bool { return c.largestClique() == c.star().Size(0) })
	return []Claim{
		without("c0-present-needs-i", "Section 2.2's two cases, without (i)",
			"every optimum has a vertex of C0",
			withoutI(), everyOptimum(holdsSomeOfC0), onStar(2, 0, 1, 2, 1, 1)),
		without("proposition-2i-needs-i", "Proposition 2(i), without (i)",
			"C0 is whole in every optimum",
			withoutI(c0Largest), everyOptimum(holdsAllOfC0), onStar(2, 1, 1, 1, 1, 1)),
		without("proposition-2i-needs-strict", "Proposition 2(i), allowing ties",
			"C0 is whole in every optimum",
			section2(noneLarger, oracleReaches), everyOptimum(holdsAllOfC0), onStar(4, 1, 1, 2, 1, 1)),
		without("proposition-2ii-needs-i", "Proposition 2(ii), without (i)",
			"in every optimum with C0 partial, each clique that takes part is at least as large as C0",
			withoutI(), everyOptimum(whereC0Partial(onlyLargeCliques)), onStar(2, 1, 1, 1, 1, 1)),
		without("proposition-2ii-needs-partial", "Proposition 2(ii), with C0 whole",
			"in every optimum, each clique that takes part is at least as large as C0",
			section2(oracleReaches), everyOptimum(onlyLargeCliques), onStar(4, 1, 1, 1, 1, 1)),
		without("at-most-r-needs-i", "The bound r, without (i)",
			"in every optimum with C0 partial, at most r cliques as large as C0 take part",
			withoutI(), everyOptimum(whereC0Partial(atMostRLarge)), onStar(2, 0, 2, 1, 1, 1)),
		without("at-most-r-needs-partial", "The bound r, with C0 whole",
			"in every optimum, at most r cliques as large as C0 take part",
			section2(oracleReaches), everyOptimum(atMostRLarge), onStar(5, 0, 2, 1, 1, 2)),
		without("proposition-4-needs-one-partial", "Proposition 4, with two cliques partial",
			"k of their vertices with at most two cliques partial have at least the edges of S2",
			given(isStar, exteriorHoldsK),
			func(c *Case) error { return independentCliques(c, 2, slices.Min(c.exteriorSizes())) }, onStar(2, 0, 1, 1, 1, 1)),
		without("proposition-4-needs-size", "Proposition 4, with a clique smaller than L",
			"for each L up to their greatest size, k of their vertices have at least the edges of S2",
			given(isStar, exteriorHoldsK),
			func(c *Case) error { return independentCliques(c, 1, slices.Max(c.exteriorSizes())) }, onStar(3, 0, 1, 2, 1, 1)),
		without("lemma-1-needs-whole", "Lemma 1, whatever the optima hold of C0",
			"Lemma 1 is optimal",
			section2(), lemma1IsOptimal, onStar(5, 1, 1, 3, 1, 1)),
		without("lemma-2-needs-partial", "Lemma 2, whatever the optima hold of C0",
			"the repaired search is optimal",
			section2(returns("the search returns k vertices", (*Case).search)), lemma2IsOptimal, onStar(5, 1, 1, 3, 2, 1)),
		without("lemma-3-needs-partial", "Lemma 3, whatever the optima hold of C0",
			"the repaired greedy returns k vertices",
			section2(), about(greedy, anySolution), onStar(4, 1, 1, 1, 1, 1)),
		without("lemma-3-needs-r", "Lemma 3, without r ≥ δ",
			"the repaired greedy is within 1−ε for every ε, that is, optimal",
			section2(c0PartialInSome), about(greedy, (*Case).optimal), onStar(6, 2, 1, 3, 1, 3)),
	}
}

// withoutI drops assumption (i), but keeps out the sizes at which any set is optimal.
func withoutI(more ...hypothesis) []hypothesis {
	return slices.Concat(given(isStar, assumptionII, when("k ≥ 2", func(c *Case) bool { return c.k >= 2 })), more, given(oracleReaches))
}
