package proofs

import (
	"slices"

	"github.com/dks/dks/internal/estimate"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

// A hypothesis answers Held, NotApplicable or OutOfReach. A claim tries its
// hypotheses in order, so each may rely on those before it. One without a text
// is a limit of the check, and no part of the statement.
type hypothesis struct {
	text string
	test func(*Case) Outcome
}

func when(text string, met func(*Case) bool) hypothesis {
	return hypothesis{text, func(c *Case) Outcome { return heldOr(NotApplicable, met(c)) }}
}

// within is a limit of the check.
func within(reach func(*Case) bool) hypothesis {
	return hypothesis{test: func(c *Case) Outcome { return heldOr(OutOfReach, reach(c)) }}
}

func heldOr(otherwise Outcome, met bool) Outcome {
	if met {
		return Held
	}
	return otherwise
}

func given(hypotheses ...hypothesis) []hypothesis { return hypotheses }

// section2 is what Section 2 assumes throughout, and more.
func section2(more ...hypothesis) []hypothesis {
	return append(given(isStar, assumptionI, assumptionII), more...)
}

var (
	anyGraph = when("any graph", func(*Case) bool { return true })
	isForest = when("a forest of cliques", func(c *Case) bool { return c.forest() != nil })
	isTree   = when("a tree of cliques", func(c *Case) bool { return c.tree() != nil })
	isPath   = when("a path of cliques", func(c *Case) bool { return c.tree() != nil && c.tree().IsPath() })
	isStar   = when("a star", func(c *Case) bool { return c.star() != nil })

	assumptionI  = when("(i)", (*Case).exceedsEveryClique)
	assumptionII = when("(ii)", func(c *Case) bool { return c.star().M() > 2 })

	c0Largest = when("C0 strictly largest", func(c *Case) bool { return starchoice.C0Largest(c.star()) })

	oracleReaches = within((*Case).inOracleReach)
	tableReaches  = within((*Case).inTableReach)
	searchReaches = within(func(c *Case) bool { return estimate.Lemma2(c.star(), c.k) <= c.quickSteps })

	c0WholeInSome = hypothesis{"C0 whole in some optimum", func(c *Case) Outcome {
		if !c.inOracleReach() {
			return heldOr(OutOfReach, c.c0Whole(c.optimum().vertices))
		}
		return heldOr(NotApplicable, slices.ContainsFunc(c.optima(), c.c0Whole))
	}}
	c0PartialInSome = hypothesis{"C0 partial in some optimum", func(c *Case) Outcome {
		if !c.inOracleReach() {
			return heldOr(OutOfReach, c.c0Partial(c.optimum().vertices))
		}
		return heldOr(NotApplicable, slices.ContainsFunc(c.optima(), c.c0Partial))
	}}
	c0PartialInEvery = when("C0 partial in every optimum", func(c *Case) bool {
		if !c.inOracleReach() {
			// Lemma 1 gives the best solution with C0 whole, and C0 is never absent.
			return c.lemma1().edges < c.optimum().edges
		}
		return !slices.ContainsFunc(c.optima(), func(S spec.Solution) bool { return !c.c0Partial(S) })
	})
)

// exceedsEveryClique is assumption (i), which Section 3 makes too.
func (c *Case) exceedsEveryClique() bool { return c.k > c.largestClique() }

// taken counts the vertices that the sorted solution S holds.
func taken(S spec.Solution, vertices []int) int {
	count := 0
	for _, v := range vertices {
		if _, in := slices.BinarySearch(S, v); in {
			count++
		}
	}
	return count
}

// partly reports whether S holds some of the vertices, and not all.
func partly(S spec.Solution, vertices []int) bool {
	count := taken(S, vertices)
	return 0 < count && count < len(vertices)
}

func (c *Case) c0Whole(S spec.Solution) bool   { return taken(S, c.parts()[0]) == c.star().Size(0) }
func (c *Case) c0Partial(S spec.Solution) bool { return partly(S, c.parts()[0]) }

// parts returns C0, and then C_i \ C0 for each exterior clique.
func (s *subject) parts() [][]int {
	return s.shared.parts.get(func() (parts [][]int) {
		for i := range s.star().M() {
			parts = append(parts, s.star().C(i)[s.star().A(i):])
		}
		return parts
	})
}

// outside returns C_i \ C0. It alone decides whether an exterior clique takes
// part in a solution, and whether it is partial.
func (c *Case) outside(i int) []int { return c.parts()[i] }

// participants lists the exterior cliques that take part in S.
func (c *Case) participants(S spec.Solution) []int {
	var cliques []int
	for i := 1; i < c.star().M(); i++ {
		if taken(S, c.outside(i)) > 0 {
			cliques = append(cliques, i)
		}
	}
	return cliques
}
