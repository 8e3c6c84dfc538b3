package proofs

import (
	"context"
	"errors"
	"reflect"
	"testing"
)

func TestEveryClaimDoesAsExpected(t *testing.T) {
	for _, tally := range must(Sweep(t.Context(), SweepOptions{N: 5})).Claims {
		if !tally.AsExpected || tally.OutOfReach > 0 {
			t.Errorf("%+v", tally)
		}
	}
}

func TestASweepCountsEachOutcomeAtEveryK(t *testing.T) {
	outcomes := []Outcome{Held, NotApplicable, OutOfReach, Failed}
	claims := []Claim{{
		Expected: Fails,
		given:    given(hypothesis{test: func(c *Case) Outcome { return min(outcomes[c.k%4], Held) }}),
		then:     func(c *Case) error { return require(outcomes[c.k%4] == Held, "it fails") },
	}}
	report := newReport(43, claims)
	report.sweep(t.Context(), claims, newSubject(onStar(0, 43).Graph, reach{}), 1)
	if got := report.Claims[0]; got.Applied != 22 || got.Failures != 11 || got.OutOfReach != 11 {
		t.Errorf("got %+v", got)
	}
}

func TestShardsAddUpToTheWhole(t *testing.T) {
	o := SweepOptions{N: 7, IDs: []string{"lemma-2", "printed-search", "merge"}}
	whole := must(Sweep(t.Context(), o))
	sum := newReport(o.N, must(o.validate()))
	for o.Shard, o.Shards = 1, 3; o.Shard <= o.Shards; o.Shard++ {
		sum.add(must(Sweep(t.Context(), o)))
	}
	for i := range whole.Claims {
		whole.Claims[i].Counterexample, whole.Claims[i].Detail = nil, ""
	}
	if !reflect.DeepEqual(sum, whole) {
		t.Errorf("the shards give %+v, and the whole %+v", sum, whole)
	}
}

func TestASweepReportsTheFirstFailureOfATrueClaim(t *testing.T) {
	claim := claimOf(t, "printed-search")
	claim.Expected = Holds
	claims, small, large := []Claim{claim}, claim.Counterexample, onStar(8, 1, 1, 5, 1, 3, 1, 1)
	report := newReport(13, claims)
	for place, in := range map[int]*Instance{1: small, 2: large} {
		part := newReport(13, claims)
		part.sweep(t.Context(), claims, newSubject(in.Graph, Thorough.reach()), place)
		report.add(part)
	}
	if got := report.Claims[0]; got.AsExpected || got.Failures < 2 || *got.Counterexample != *small {
		t.Errorf("got %+v", got)
	}
}

func TestASweepStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if report, err := Sweep(ctx, SweepOptions{N: 20, Progress: func(int) { cancel() }}); report != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", report, err)
	}
}
