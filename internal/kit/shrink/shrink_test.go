package shrink

import (
	"context"
	"testing"
	"time"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/spec"
)

var ample = Budget{Calls: 1 << 20, Time: time.Hour, Timeouts: 1 << 20}

// start returns a shrinker of a failure on n vertices. The solver has the fault
// that verdict gives it, or else is right.
func start(t *testing.T, rules judge.Rules, n int, budget Budget, verdict func(*judge.Case) judge.Verdict) *Shrinker {
	t.Helper()
	solve := func(_ context.Context, in judge.Input) (judge.Answer, error) {
		c, err := rules.Pose(in)
		if err != nil {
			t.Fatalf("the solver was given %+v: %v", in, err)
		}
		return judge.Answer{Vertices: c.Witness, Fault: verdict(c)}, nil
	}
	g, _ := gen.Random(rules.Class.OfCliques(), n, 1)
	c, _ := rules.Pose(cases.Scramble(g, n/2, 1))
	f, err := rules.Try(t.Context(), solve, c)
	if f == nil {
		t.Fatalf("the first case did not fail (error: %v)", err)
	}
	return New(rules, solve, f, budget)
}

func TestKeepsTheRulesAndTheVerdict(t *testing.T) {
	for _, class := range []gen.Class{gen.Tree, gen.Path, gen.Star, gen.Any} {
		rules := judge.Rules{Class: class, MinK: 3, Variant: spec.Connected, NoIsolated: true}
		s := start(t, rules, 100, ample, func(c *judge.Case) judge.Verdict {
			if c.N < 8 {
				return judge.Invalid
			}
			return judge.Crash
		})
		if err := s.Descend(t.Context()); err != nil || s.Best.Verdict != judge.Crash || s.Best.N != 8 || s.Best.K != 3 {
			t.Errorf("%s: got %s on %+v (error: %v)", class, s.Best.Verdict, s.Best.Input, err)
		}
	}
}

func TestSweepFindsWhatNoEditReaches(t *testing.T) {
	s := start(t, judge.Rules{Class: gen.Tree}, 16, ample, func(c *judge.Case) judge.Verdict {
		if c.N == 16 || c.N == 8 && c.K == 7 && len(c.Edges) == 7 {
			return judge.Crash
		}
		return ""
	})
	if err := s.Sweep(t.Context()); err != nil || s.Best.N != 8 {
		t.Errorf("got %+v (error: %v)", s.Best.Input, err)
	}
}

func TestEachBudgetEndsTheWork(t *testing.T) {
	for wantCalls, budget := range map[int]Budget{
		3: {Calls: 3, Time: time.Hour, Timeouts: 9},
		2: {Calls: 9, Time: time.Hour, Timeouts: 2},
		0: {Calls: 9, Time: -time.Second, Timeouts: 9},
	} {
		calls := -1 // the first finds the failure
		s := start(t, judge.Rules{Class: gen.Tree}, 100, budget, func(*judge.Case) judge.Verdict {
			calls++
			return judge.Timeout
		})
		if err := s.Descend(t.Context()); err != nil || !s.Spent || calls != wantCalls {
			t.Errorf("%+v: %d calls, spent %v, error %v", budget, calls, s.Spent, err)
		}
	}
}
