package judge

import (
	"context"
	"fmt"

	"github.com/dks/dks/internal/printable"
	"github.com/dks/dks/spec"
)

// A Verdict is a way to fail.
type Verdict string

// The verdicts.
const (
	Suboptimal Verdict = "suboptimal"  // a solution with too few edges
	Invalid    Verdict = "invalid"     // not a solution, or not readable as one
	WrongValue Verdict = "wrong-value" // a number of edges that is too low or too high
	Crash      Verdict = "crash"
	Timeout    Verdict = "timeout"
)

// An Answer is what came of one call to a solver.
type Answer struct {
	Vertices []int // as the solver numbers them
	Value    int   // instead, under [Rules.Value]

	Fault  Verdict // if there is no answer to judge
	Detail string  // the reason for Fault

	Stdout, Stderr string // the two ends of each, for the report
}

// A Solver answers an instance, which it must leave unchanged. An error means
// that it could not be asked, and is no verdict on it.
type Solver func(context.Context, Input) (Answer, error)

// A Failure is a case that a solver got wrong.
type Failure struct {
	*Case
	Verdict Verdict
	Reason  string
	Got     *int // the edges that it found or claimed; nil if there are none to count
	Answer  Answer
}

// Try puts a case to the solver. It returns nil if the answer is right.
func (r Rules) Try(ctx context.Context, solve Solver, c *Case) (*Failure, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	answer, err := solve(ctx, c.Input)
	if err != nil {
		return nil, err
	}
	return r.Judge(c, answer)
}

// Judge returns nil if the answer is right. It recounts the edges of a set of
// vertices, so any optimum passes, in any order.
func (r Rules) Judge(c *Case, a Answer) (*Failure, error) {
	if a.Fault != "" {
		return &Failure{c, a.Fault, a.Detail, nil, a}, nil
	}
	got, verdict := a.Value, WrongValue
	if !r.Value {
		var err error
		if got, err = r.recount(c, a.Vertices); err != nil {
			return &Failure{c, Invalid, err.Error(), nil, a}, nil
		}
		if got > c.Optimum {
			return nil, c.blameReference(fmt.Errorf("it found %d edges, and the solver a solution with %d", c.Optimum, got))
		}
		verdict = Suboptimal
	}
	if 0 <= got && got <= c.Optimum && r.Eps.Accepts(got, c.Optimum) {
		return nil, nil
	}
	reason := fmt.Sprintf("%s, but the optimum is %d", printable.Count(got, "edge", "edges"), c.Optimum)
	if got < c.Optimum && !r.Eps.IsZero() {
		reason = fmt.Sprintf("%s, less than 1 - %v of the optimum, %d", printable.Count(got, "edge", "edges"), r.Eps, c.Optimum)
	}
	return &Failure{c, verdict, reason, &got, a}, nil
}

// recount names a bad vertex as the solver does, which [spec.Graph.Check] cannot.
func (r Rules) recount(c *Case, vertices []int) (int, error) {
	var s spec.Solution
	seen := make([]bool, c.N)
	for _, v := range vertices {
		if v < r.Base || v >= r.Base+c.N {
			return 0, fmt.Errorf("vertex %d is unknown: the vertices are %d to %d", v, r.Base, r.Base+c.N-1)
		}
		if seen[v-r.Base] {
			return 0, fmt.Errorf("vertex %d is repeated", v)
		}
		seen[v-r.Base] = true
		s = append(s, v-r.Base)
	}
	if len(s) != c.K {
		return 0, fmt.Errorf("%s, but k is %d", printable.Count(len(s), "vertex", "vertices"), c.K)
	}
	return c.Graph.Check(s, c.K, r.Variant)
}
