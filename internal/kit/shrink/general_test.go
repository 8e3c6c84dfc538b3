package shrink

import (
	"context"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/judge"
)

// The solver crashes on a vertex of degree 3, which four vertices can show.
func TestLargeGraphsOfEveryFamilyShrink(t *testing.T) {
	rules := judge.Rules{Class: gen.Any, MinK: 2, Value: true}
	for _, family := range gen.Families() {
		calls := 0
		solve := func(_ context.Context, in judge.Input) (judge.Answer, error) {
			calls++
			c, err := rules.Pose(in)
			if err != nil {
				return judge.Answer{}, err
			}
			for v := range c.N {
				if c.Graph.Degree(v) >= 3 {
					return judge.Answer{Fault: judge.Crash}, nil
				}
			}
			return judge.Answer{Value: c.Optimum}, nil
		}
		g, _ := family.Random(600, 1)
		c, err := rules.Pose(cases.Scramble(g, 40, 1))
		if err != nil {
			t.Fatal(err)
		}
		s := New(rules, solve, &judge.Failure{Case: c, Verdict: judge.Crash}, ample)
		if err := s.Descend(t.Context()); err != nil || s.Best.N != 4 || len(s.Best.Edges) != 3 || calls > 500 {
			t.Errorf("%s: %d calls led to %+v (error: %v)", family, calls, s.Best.Input, err)
		}
	}
}
