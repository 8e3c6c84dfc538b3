package approx

import (
	"errors"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

// Theorem1 is the approximation scheme: on every star it returns k vertices
// with at least (1−ε) of the optimum's edges. It is optimal in the trivial
// cases, where C0 is whole in some optimum, and where r < δ. Its time is
// polynomial for each fixed ε, and exponential in 1/ε.
func Theorem1(s *spec.Star, k int, eps spec.Epsilon) (spec.Solution, error) {
	return scheme(s, k, eps, func(a *algorithm) (spec.Solution, error) { return a.solve(s, k) })
}

// An algorithm is one that the scheme may choose, with the count of its steps.
type algorithm struct {
	solve func(*spec.Star, int) (spec.Solution, error)
	steps func(*spec.Star, int) (int64, error)
}

var (
	lemma1 = &algorithm{exact.Lemma1, lemma1Steps}
	search = &algorithm{exact.Lemma2, exact.Lemma2Steps}
	greedy = &algorithm{Greedy, greedySteps}
)

// scheme hands each algorithm that it chooses to run, so that theorem1Steps
// sees the very choices that [Theorem1] makes.
func scheme(s *spec.Star, k int, eps spec.Epsilon, run func(*algorithm) (spec.Solution, error)) (spec.Solution, error) {
	if eps.IsZero() {
		return nil, errors.New("the scheme needs an epsilon strictly between 0 and 1")
	}
	if S, err := exact.Trivial(s, k); !errors.Is(err, spec.ErrNoSolution) {
		return S, err
	}

	// Whether the optimum holds all of C0 is not known beforehand, so solve
	// both cases. Past the trivial ones k > |C0|, and Lemma 1 has a solution.
	whole, err := run(lemma1)
	if err != nil {
		return nil, err
	}
	chosen := greedy // case 2: r ≥ δ
	if starchoice.RBelowDelta(s, k, eps) {
		chosen = search // case 1
	}
	partial, err := run(chosen)
	if errors.Is(err, spec.ErrNoSolution) {
		return whole, nil
	}
	if err != nil {
		return nil, err
	}
	return better(s.Graph(), whole, partial)
}

// better returns the solution with more edges, or the first of equals.
func better(g *spec.Graph, first, second spec.Solution) (spec.Solution, error) {
	e1, err1 := g.E(first)
	e2, err2 := g.E(second)
	if err := errors.Join(err1, err2); err != nil {
		return nil, err
	}
	if e2 > e1 {
		return second, nil
	}
	return first, nil
}
