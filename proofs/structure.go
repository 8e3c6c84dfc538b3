package proofs

import (
	"slices"

	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

// structure holds Section 2's statements about the optima of a star.
func structure() []Claim {
	return []Claim{{
		ID: "observation", Place: "Section 2, before the assumptions", Expected: Holds, Theorem: "observation",
		Conclusion: "in every optimum, a partial exterior clique has all its a_i vertices of C0",
		given:      section2(oracleReaches),
		then:       everyOptimum(intersectionFirst),
	}, {
		ID: "assumption-i", Place: "Assumption (i)", Expected: Holds, Theorem: "assumption_i",
		Conclusion: "k vertices of that clique are optimal",
		given:      given(isStar, when("some clique has k vertices or more", func(c *Case) bool { return !c.exceedsEveryClique() })),
		then:       trivialIsOptimal,
	}, {
		ID: "assumption-ii", Place: "Assumption (ii)", Expected: Holds, Theorem: "assumption_ii",
		Conclusion: "the larger clique, with the rest from the other, is optimal",
		given:      given(isStar, assumptionI, when("m ≤ 2", func(c *Case) bool { return c.star().M() <= 2 })),
		then:       trivialIsOptimal,
	}, {
		ID: "proposition-1", Place: "Proposition 1", Expected: Holds, Theorem: "proposition1",
		Conclusion: "in every optimum, at most one of C'0 and the exterior cliques is partial",
		given:      section2(oracleReaches),
		then:       everyOptimum(atMostOnePartial),
	}, {
		ID: "proposition-2i", Place: "Proposition 2(i)", Expected: Holds, Theorem: "proposition2i",
		Conclusion: "C0 is whole in every optimum",
		given:      section2(c0Largest, oracleReaches),
		then:       everyOptimum(holdsAllOfC0),
	}, {
		ID: "proposition-2ii", Place: "Proposition 2(ii)", Expected: Holds, Theorem: "proposition2ii",
		Conclusion: "in every such optimum, each clique that takes part is at least as large as C0",
		given:      section2(oracleReaches, c0PartialInSome),
		then:       everyOptimum(whereC0Partial(onlyLargeCliques)),
	}, {
		ID: "c0-present", Place: "Section 2.2, which has only the cases whole and partial", Expected: Holds, Theorem: "c0_present",
		Conclusion: "every optimum has a vertex of C0",
		given:      section2(oracleReaches),
		then:       everyOptimum(holdsSomeOfC0),
	}, {
		ID: "proposition-3", Place: "Proposition 3", Expected: Holds, Theorem: "proposition3",
		Conclusion: "at most √n exterior cliques are as large as C0",
		given:      section2(c0PartialInSome),
		then: func(c *Case) error {
			large := len(c.use.large(c.star()))
			return require(large*large <= c.g.N(), "c = %d, and n = %d", large, c.g.N())
		},
	}, {
		ID: "at-most-r", Place: "Section 2.2, at the definition of r", Expected: Holds, Theorem: "at_most_r",
		Conclusion: "in every such optimum, at most r cliques as large as C0 take part",
		given:      section2(oracleReaches, c0PartialInSome),
		then:       everyOptimum(whereC0Partial(atMostRLarge)),
	}, {
		ID: "proposition-4", Place: "Proposition 4", Expected: Holds, Theorem: "proposition4",
		Conclusion: "for each L up to their least size, k of their vertices with at most one clique partial " +
			"have at least the edges of k such vertices in cliques of size L",
		given: given(isStar, exteriorHoldsK),
		then:  func(c *Case) error { return independentCliques(c, 1, slices.Min(c.exteriorSizes())) },
	}}
}

func trivialIsOptimal(c *Case) error {
	return c.optimal(c.run("the trivial case")(c.use.trivial(c.star(), c.k)))
}

// A property is something that a solution has, or an error that says how it lacks it.
type property func(*Case, spec.Solution) error

// everyOptimum looks at one optimum for each count vector. That is every
// optimum, because the properties do not tell twins apart.
func everyOptimum(p property) func(*Case) error {
	return func(c *Case) error {
		for _, S := range c.optima() {
			if err := p(c, S); err != nil {
				return failure("in the optimum %v, with %d edges, %v", S, c.optimum().edges, err)
			}
		}
		return nil
	}
}

func whereC0Partial(p property) property {
	return func(c *Case, S spec.Solution) error {
		if !c.c0Partial(S) {
			return nil
		}
		return p(c, S)
	}
}

func intersectionFirst(c *Case, S spec.Solution) error {
	s := c.star()
	for i := 1; i < s.M(); i++ {
		if partly(S, c.outside(i)) && taken(S, s.C(i)[:s.A(i)]) < s.A(i) {
			return failure("clique C%d is partial and lacks a vertex of C0", i)
		}
	}
	return nil
}

func atMostOnePartial(c *Case, S spec.Solution) error {
	partial := 0
	if partly(S, c.star().C0Prime()) {
		partial++
	}
	for i := 1; i < c.star().M(); i++ {
		if partly(S, c.outside(i)) {
			partial++
		}
	}
	return require(partial <= 1, "%d cliques are partial", partial)
}

func holdsAllOfC0(c *Case, S spec.Solution) error { return require(c.c0Whole(S), "C0 is not whole") }

func holdsSomeOfC0(c *Case, S spec.Solution) error {
	return require(taken(S, c.parts()[0]) > 0, "C0 is absent")
}

func onlyLargeCliques(c *Case, S spec.Solution) error {
	for _, i := range c.participants(S) {
		if s := c.star(); s.Size(i) < s.Size(0) {
			return failure("clique C%d takes part, and has %d vertices to C0's %d", i, s.Size(i), s.Size(0))
		}
	}
	return nil
}

func atMostRLarge(c *Case, S spec.Solution) error {
	large := taken(c.participants(S), starchoice.Large(c.star()))
	return require(large <= c.r(), "%d large cliques take part, and r = %d", large, c.r())
}

// Proposition 4 is about cliques with no edges between them. A star supplies
// only their sizes.
var exteriorHoldsK = when("copies of its exterior cliques, set apart, that hold k ≥ 1 vertices", func(c *Case) bool {
	total := 0
	for _, size := range c.exteriorSizes() {
		total += size
	}
	return 1 <= c.k && c.k <= total
})

func (c *Case) exteriorSizes() []int {
	var sizes []int
	for i := 1; i < c.star().M(); i++ {
		sizes = append(sizes, c.star().Size(i))
	}
	return sizes
}

// independentCliques compares the fewest edges of any S1 that has at most that
// many cliques partial with the edges of S2, for each L up to mostL.
func independentCliques(c *Case, partial, mostL int) error {
	const unreached = spec.MaxEdges + 1
	fewest := make([][]int, partial+1) // by partial cliques allowed, then by vertices
	for p := range fewest {
		fewest[p] = slices.Repeat([]int{unreached}, c.k+1)
		fewest[p][0] = 0
	}
	for _, size := range c.exteriorSizes() {
		for p := partial; p >= 0; p-- {
			for j := c.k; j > 0; j-- {
				if size <= j {
					fewest[p][j] = min(fewest[p][j], fewest[p][j-size]+starchoice.Choose2(size))
				}
				for x := 1; p > 0 && x < size && x <= j; x++ {
					fewest[p][j] = min(fewest[p][j], fewest[p-1][j-x]+starchoice.Choose2(x))
				}
			}
		}
	}
	for L := 1; L <= mostL; L++ {
		if e1, e2 := fewest[partial][c.k], c.use.edgesInEqualCliques(c.k, L); e1 < e2 {
			return failure("E(S1) can be %d, and with L = %d, E(S2) is %d", e1, L, e2)
		}
	}
	return nil
}
