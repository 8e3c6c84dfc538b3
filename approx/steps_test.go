package approx_test

import (
	"testing"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/internal/testonly/claimtest"
	"github.com/dks/dks/spec"
)

// There are four cliques. Two are large, with 6 and 5 vertices, and one comparison sorts them.
func TestGreedyStepsByHand(t *testing.T) {
	star := claimtest.Star(t, 1, 1, 1, 1, 4, 1, 5)
	for k, whole := range map[int]int64{5: 0, 6: 1, 11: 2, 14: 2} { // at k=14 it finds no solution
		if steps, err := starchoice.GreedySteps(star, k); err != nil || steps != 4+1+whole {
			t.Errorf("k=%d: got %d steps, %v; want %d", k, steps, err, 4+1+whole)
		}
	}
}

func TestTheSchemeCountsTheStepsOfWhatItRuns(t *testing.T) {
	star, k := claimtest.Star(t, 1, 1, 1, 1, 4, 1, 5), 9
	eps, _ := spec.NewEpsilon(1, 10)
	table, _ := exact.NewLemma1Table(star, k)
	search, _ := exact.Lemma2Steps(star, k)
	onTable, onSearch, onGreedy, err := starchoice.Theorem1Steps(star, k, eps)
	if err != nil || onTable != table.Steps() || onSearch != search || onGreedy != 0 {
		t.Errorf("got %d, %d and %d steps, %v; want %d, %d and 0", onTable, onSearch, onGreedy, err, table.Steps(), search)
	}
}
