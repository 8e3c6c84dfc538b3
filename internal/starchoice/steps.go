package starchoice

import "github.com/dks/dks/spec"

// Package approx sets these, so that the claims about running time can count its
// work without its exporting them.
var (
	// GreedySteps runs Lemma 3's greedy and returns its work: the cliques that it
	// looked at, the comparisons of its sort, and the cliques that it took whole.
	// Listing the k vertices is not counted.
	GreedySteps func(s *spec.Star, k int) (int64, error)

	// Theorem1Steps runs the scheme and returns the work that it spent on Lemma 1's
	// table, on Lemma 2's search and on the greedy, as each of those counts it.
	Theorem1Steps func(s *spec.Star, k int, eps spec.Epsilon) (onTable, onSearch, onGreedy int64, err error)
)
