package proofs

import (
	"fmt"
	"math/big"
	"math/bits"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/estimate"
	"github.com/dks/dks/internal/starchoice"
)

const timeUnproved = "running times are counted, not proved"

// runningTimes counts steps against inequalities that imply the stated bounds.
// A step is a table entry, a term of a maximum, a set of cliques, a solution
// compared or a comparison of a sort.
func runningTimes() []Claim {
	return []Claim{{
		ID: "lemma-1-time", Place: "Lemma 1", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "the table takes at most n·(k+1)² steps",
		given:      section2(),
		then:       func(c *Case) error { return atMost(c.lemma1Steps(), c.lemma1Bound()) },
	}, {
		ID: "lemma-2-time", Place: "Lemma 2", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "the repaired search takes at most (r+2)·2^r·⌊√n⌋^r steps",
		given:      section2(),
		then:       func(c *Case) error { return atMost(must(exact.Lemma2Steps(c.star(), c.k)), c.lemma2Bound(c.r())) },
	}, {
		ID: "lemma-3-time", Place: "After Lemma 3", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "the greedy's sort orders all exterior cliques in at most 3m·⌈log₂ m⌉ steps; listing the k vertices is not counted",
		given:      section2(),
		then:       func(c *Case) error { return atMost(c.sortSteps(), c.sortBound()) },
	}, {
		ID: "theorem-1-time", Place: "Theorem 1", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "the steps of Lemma 1 and of the case that r selects add up to at most n·(k+1)² + 3m·⌈log₂ m⌉ + (d+2)·2^d·⌊√n⌋^d steps, for d = min(⌊δ⌋, k)",
		given:      section2(),
		then:       schemeIsPolynomial,
	}, {
		ID: "theorem-2-time", Place: "Theorem 2", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "a clique takes at most (k+1)^(m_i+2)·Π(|Q_h|+1) steps, so the stated bound holds for bounded intersections",
		given:      given(isTree, assumptionI, tableReaches),
		then:       eachCliqueWithinBound,
	}, {
		ID: "theorem-2-time-thick", Place: "Theorem 2", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "whatever the intersections, the table takes at most 4n·(k+1)^max(2m−1, 2) steps",
		given:      given(isTree, assumptionI, tableReaches),
		then:       func(c *Case) error { return c.tableWithin(max(2*c.tree().MaxDegree()-1, 2)) },
	}, {
		ID: "corollary-1-time", Place: "Corollary 1", Expected: Holds, Unproved: timeUnproved,
		Conclusion: "the table takes at most 4n·(k+1)³ steps",
		given:      given(isPath, assumptionI, tableReaches),
		then:       func(c *Case) error { return c.tableWithin(3) },
	}}
}

func atMost(steps int64, bound *big.Int) error {
	return require(steps > 0 && big.NewInt(steps).Cmp(bound) <= 0, "it counts %d steps, and the bound is %v", steps, bound)
}

// power returns factor·base^exponent.
func power(factor, base, exponent int) *big.Int {
	p := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
	return p.Mul(p, big.NewInt(int64(factor)))
}

func (c *Case) lemma1Steps() int64    { return must(exact.NewLemma1Table(c.star(), c.k)).Steps() }
func (c *Case) lemma1Bound() *big.Int { return power(c.g.N(), c.k+1, 2) }

func (c *Case) lemma2Bound(r int) *big.Int {
	root := new(big.Int).Sqrt(big.NewInt(int64(c.g.N())))
	return power(r+2, 2*int(root.Int64()), r)
}

// sortSteps counts the call itself as one step, and then its comparisons.
func (c *Case) sortSteps() int64 {
	var cliques []int
	for i := 1; i < c.star().M(); i++ {
		cliques = append(cliques, i)
	}
	return 1 + int64(starchoice.SortBySize(c.star(), cliques))
}

func (c *Case) sortBound() *big.Int {
	m := c.star().M()
	return big.NewInt(int64(3 * m * bits.Len(uint(m-1))))
}

func schemeIsPolynomial(c *Case) error {
	for _, eps := range c.epsilons() {
		steps, delta := c.lemma1Steps(), eps.Delta()
		if c.rBelow(delta) {
			steps += must(exact.Lemma2Steps(c.star(), c.k))
		} else {
			steps += c.sortSteps()
		}
		d := c.k
		if delta.Cmp(rat(c.k)) < 0 {
			d = int(new(big.Int).Quo(delta.Num(), delta.Denom()).Int64())
		}
		bound := c.lemma2Bound(d)
		if err := atMost(steps, bound.Add(bound, c.lemma1Bound()).Add(bound, c.sortBound())); err != nil {
			return fmt.Errorf("with eps = %v, %w", eps, err)
		}
	}
	return nil
}

// eachCliqueWithinBound also ties the steps taken to the closed count, on
// which printed-theorem-2-time relies.
func eachCliqueWithinBound(c *Case) error {
	tree := c.tree()
	for i := 1; i <= tree.T(); i++ {
		steps, choices := c.table().Steps(i), 1
		if counted := estimate.Theorem2Clique(tree, i, c.k); float64(steps) != counted {
			return fmt.Errorf("clique C%d took %d steps, and the closed count is %.0f", i, steps, counted)
		}
		for _, h := range tree.Children(i) {
			choices *= len(tree.F(h)) + 1
		}
		if err := atMost(steps, power(choices, c.k+1, len(tree.Children(i))+2)); err != nil {
			return fmt.Errorf("at C%d %w", i, err)
		}
	}
	return nil
}

// tableWithin checks the bound 4n·(k+1)^exponent.
func (c *Case) tableWithin(exponent int) error {
	var steps int64
	for i := 1; i <= c.tree().T(); i++ {
		steps += c.table().Steps(i)
	}
	return atMost(steps, power(4*c.g.N(), c.k+1, exponent))
}
