package dks_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/dks/dks"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/claimtest"
	"github.com/dks/dks/spec"
)

var algorithms = []dks.Algorithm{dks.Auto, dks.Merge, dks.Elimination, dks.Theorem2, dks.Lemma1, dks.Lemma2, dks.Greedy, dks.PTAS, dks.Oracle}

func epsilon(q int) spec.Epsilon {
	eps, _ := spec.NewEpsilon(1, q)
	return eps
}

func TestOptimalIsClaimedOnlyWhereTrue(t *testing.T) {
	claimed := map[dks.Algorithm]int{}
	for n := range 11 {
		for star := range spec.Stars(n) {
			for _, algorithm := range algorithms {
				for got, err := range dks.SolveAll(t.Context(), star.Graph(), dks.Options{Algorithm: algorithm, Eps: epsilon(3)}) {
					want, _ := dks.Solve(t.Context(), star.Graph(), got.K, dks.Options{Algorithm: dks.Oracle})
					if err != nil && !errors.Is(err, spec.ErrNoSolution) || got.Optimal && got.Edges != want.Edges {
						t.Fatalf("%s on %v: got %+v and %v, and the oracle %+v", algorithm, star, got, err, want)
					}
					if got.Optimal {
						claimed[got.Algorithm]++
					}
				}
			}
		}
	}
	if len(claimed) != 6 || claimed[dks.Greedy]+claimed[dks.Lemma2]+claimed[dks.Auto] > 0 {
		t.Errorf("optimal was claimed by %v", claimed)
	}
}

func ring(n int) *spec.Graph {
	var edges [][2]int
	for v := range n {
		edges = append(edges, [2]int{v, (v + 1) % n})
	}
	return gen.MustGraph(n, edges)
}

func TestRefusals(t *testing.T) {
	var sizes []int
	for range 60 {
		sizes = append(sizes, 1, 60)
	}
	wide, narrow := claimtest.Star(t, 0, sizes...).Graph(), claimtest.Star(t, 0, sizes[:60]...).Graph()
	for _, c := range []struct {
		g       *spec.Graph
		k       int
		options dks.Options
		want    string
	}{
		{ring(5), 6, dks.Options{}, "k is 6"},
		{ring(5), 2, dks.Options{Algorithm: "fast"}, `unknown algorithm "fast"`},
		{ring(5), 2, dks.Options{Algorithm: dks.Merge}, "merge needs a forest of cliques: 5 maximal cliques form a cycle"},
		{ring(5), 2, dks.Options{Algorithm: dks.Theorem2}, "theorem2 needs a tree"},
		{ring(5), 2, dks.Options{Algorithm: dks.Greedy}, "greedy needs a star"},
		{ring(3), 2, dks.Options{Algorithm: dks.PTAS}, "needs an epsilon"},
		{ring(3), 2, dks.Options{Algorithm: dks.Lemma1, Variant: spec.Connected}, "does not solve the connected variant"},
		{wide, 1500, dks.Options{Algorithm: dks.Theorem2}, "use merge"},
		{wide, 1500, dks.Options{Algorithm: dks.Lemma2}, "use merge"},
		{wide, 1500, dks.Options{Algorithm: dks.PTAS, Eps: epsilon(100)}, "use merge"},
		{narrow, 900, dks.Options{Algorithm: dks.Oracle}, "use merge"},
		{wide, 1500, dks.Options{Algorithm: dks.Lemma1, MaxMemory: 1024}, "the memory limit is 1 KiB"},
		{wide, 1500, dks.Options{MaxMemory: 1024}, "the memory limit is 1 KiB"},
	} {
		if _, err := dks.Solve(t.Context(), c.g, c.k, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: got %v, want %q", c.options, err, c.want)
		}
	}
	for _, algorithm := range []dks.Algorithm{dks.Theorem2, dks.Lemma2, dks.PTAS, dks.Oracle} {
		for _, err := range dks.SolveAll(t.Context(), narrow, dks.Options{Algorithm: algorithm, Eps: epsilon(20)}) {
			if !errors.Is(err, spec.ErrLimit) {
				t.Fatalf("%s for every k: got %v", algorithm, err)
			}
		}
	}
	if _, err := dks.Solve(t.Context(), wide, 1500, dks.Options{Algorithm: dks.PTAS, Eps: epsilon(10)}); err != nil {
		t.Errorf("with r >= delta the scheme is quick, and gave %v", err)
	}
}
