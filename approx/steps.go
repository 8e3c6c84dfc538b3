package approx

import (
	"errors"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

func init() { starchoice.GreedySteps, starchoice.Theorem1Steps = greedySteps, theorem1Steps }

func greedySteps(s *spec.Star, k int) (int64, error) {
	_, steps, err := countedGreedy(s, k)
	if errors.Is(err, spec.ErrNoSolution) {
		err = nil
	}
	return steps, err
}

func theorem1Steps(s *spec.Star, k int, eps spec.Epsilon) (onTable, onSearch, onGreedy int64, err error) {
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
