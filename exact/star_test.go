package exact_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/claimtest"
	"github.com/dks/dks/spec"
)

func TestStarClaims(t *testing.T) {
	claimtest.Sweep(t, gen.Star, 11, "assumption-i", "lemma-1", "lemma-2", "lemma-1-time", "lemma-2-time")
	claimtest.Sweep(t, gen.Path, 7, "assumption-i", "assumption-ii")
}

func TestLemma1TableByHand(t *testing.T) {
	table, err := exact.NewLemma1Table(claimtest.Star(t, 1, 2, 2, 1, 3), 8)
	if err != nil {
		t.Fatal(err)
	}
	var got [][]spec.Value
	for j := -1; j <= 3; j++ {
		var column []spec.Value
		for i := -1; i <= 5; i++ {
			column = append(column, table.F(i, j))
		}
		got = append(got, column)
	}
	const outside = "[-inf -inf -inf -inf -inf -inf -inf]"
	want := "[" + outside + " [-inf 0 -inf -inf -inf -inf -inf] [-inf 0 2 5 -inf -inf -inf] [-inf 0 2 5 6 8 -inf] " + outside + "]"
	// 15 entries, and 1+2+3+4+4 terms in the last column.
	if fmt.Sprint(got) != want || table.Steps() != 29 {
		t.Errorf("got %v in %d steps, want %s in 29", got, table.Steps(), want)
	}
}

func TestLemma2StepsByHand(t *testing.T) {
	// Three large cliques of 4 and r = 2 give seven sets. Each pair gives two
	// solutions at k = 7 or 8, and C0 is too small to fill up any other set.
	star := claimtest.Star(t, 0, 1, 3, 1, 3, 1, 3)
	for _, k := range []int{7, 8} {
		if got, err := exact.Lemma2Steps(star, k); got != 7+6 {
			t.Errorf("k=%d: got %d steps and %v, want 13", k, got, err)
		}
	}
	// Here each clique holds exactly k: four sets, one solution from each
	// clique alone, and two from the pair.
	if got, err := exact.Lemma2Steps(claimtest.Star(t, 0, 1, 3, 1, 3), 4); got != 4+4 {
		t.Errorf("got %d steps and %v, want 8", got, err)
	}
	if _, err := exact.Lemma2Steps(star, -7); err == nil {
		t.Error("a negative k was accepted")
	}
}

func TestStarAlgorithmsAtTheirEdges(t *testing.T) {
	type algorithm func(*spec.Star, int) (spec.Solution, error)
	for i, c := range []struct {
		solve algorithm
		star  *spec.Star
		k     int
		want  spec.Solution // nil for no solution
	}{
		{exact.Trivial, claimtest.Star(t, 1, 1, 3), 5, spec.Solution{0, 1, 2, 3, 4}},
		{exact.Trivial, claimtest.Star(t, 2, 1, 4), 6, spec.Solution{0, 2, 3, 4, 5, 6}}, // C1 is the larger
		{exact.Trivial, claimtest.Star(t, 2, 1, 2), 4, spec.Solution{0, 1, 2, 3}},
		{exact.Trivial, claimtest.Star(t, 0, 1, 1, 1, 1), 3, nil},
		{exact.Lemma1, claimtest.Star(t, 3), 3, spec.Solution{0, 1, 2}},
		{exact.Lemma1, claimtest.Star(t, 3), 2, nil},
		{exact.Lemma2, claimtest.Star(t, 3), 0, spec.Solution{}},
		{exact.Lemma2, claimtest.Star(t, 3), 1, spec.Solution{0}},
		{exact.Lemma2, claimtest.Star(t, 1, 1, 1, 1, 1), 4, nil},
		{exact.Lemma2, claimtest.Star(t, 0, 1, 2, 1, 2), 3, spec.Solution{0, 1, 2}}, // the first of equals
	} {
		got, err := c.solve(c.star, c.k)
		if !slices.Equal(got, c.want) || errors.Is(err, spec.ErrNoSolution) != (c.want == nil) {
			t.Errorf("case %d, %v at k=%d: got %v, %v; want %v", i, c.star, c.k, got, err, c.want)
		}
		for _, k := range []int{-1, 99} {
			if _, err := c.solve(c.star, k); err == nil || errors.Is(err, spec.ErrNoSolution) {
				t.Errorf("case %d at k=%d: got %v", i, k, err)
			}
		}
	}
}
