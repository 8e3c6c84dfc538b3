package approx

import (
	"errors"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/spec"
)

// GreedySteps runs [Greedy] and returns the work that it took: the cliques that
// it looked at, the comparisons of its sort, and the cliques that it took whole.
// Listing the k vertices is not counted.
func GreedySteps(s *spec.Star, k int) (int64, error) {
	_, steps, err := countedGreedy(s, k)
	if errors.Is(err, spec.ErrNoSolution) {
		err = nil
	}
	return steps, err
}

// Theorem1Steps runs [Theorem1] and returns the work that it spent on Lemma 1's
// table, on Lemma 2's search and on the greedy, as each of those counts it.
func Theorem1Steps(s *spec.Star, k int, eps spec.Epsilon) (onTable, onSearch, onGreedy int64, err error) {
	_, err = scheme(s, k, eps, func(a *algorithm) (spec.Solution, error) {
		steps, err := a.steps(s, k)
		if err != nil {
			return nil, err
		}
		switch a {
		case lemma1:
			onTable += steps
		case search:
			onSearch += steps
		default:
			onGreedy += steps
		}
		return a.solve(s, k)
	})
	return onTable, onSearch, onGreedy, err
}

func lemma1Steps(s *spec.Star, k int) (int64, error) {
	table, err := exact.NewLemma1Table(s, k)
	if err != nil {
		return 0, err
	}
	return table.Steps(), nil
}
