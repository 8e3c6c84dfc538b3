// Package check runs a solver over cases, shrinks what fails, and describes it.
package check

import (
	"context"
	"iter"

	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/shrink"
)

// A Checker tests one solver.
type Checker struct {
	Rules  judge.Rules
	Solve  judge.Solver
	Budget shrink.Budget
	// Shrinking is called, unless it is nil, when a failure is about to be shrunk.
	Shrinking func()
}

// A Finding is a failure with its history.
type Finding struct {
	*judge.Failure
	Origin cases.Named // the case that failed first
	Spent  bool        // shrinking ran out of budget
}

// Run tries cases up to the first failure, which it shrinks. It returns how
// many it tried, and nil if all passed.
func (c Checker) Run(ctx context.Context, all iter.Seq2[cases.Named, error]) (int, *Finding, error) {
	tried := 0
	for named, err := range all {
		if err != nil {
			return tried, nil, err
		}
		tried++
		if f, err := c.Try(ctx, named, true); f != nil || err != nil {
			return tried, f, err
		}
	}
	return tried, nil, nil
}

// Try runs one case, and returns nil if it passes. Before it blames the solver,
// it has the optimum confirmed by a second algorithm where that is cheap.
func (c Checker) Try(ctx context.Context, named cases.Named, shrinking bool) (*Finding, error) {
	failure, err := c.Rules.Try(ctx, c.Solve, named.Case)
	if failure == nil {
		return nil, err
	}
	s := shrink.New(c.Rules, c.Solve, failure, c.Budget)
	if shrinking {
		if c.Shrinking != nil {
			c.Shrinking()
		}
		if err = s.Descend(ctx); err == nil {
			err = s.Sweep(ctx)
		}
	}
	// A caller's deadline only cuts the shrinking short.
	late := err == context.DeadlineExceeded
	if err != nil && !late {
		return nil, err
	}
	if _, err := c.Rules.Confirm(s.Best.Case); err != nil {
		return nil, err
	}
	return &Finding{s.Best, named, s.Spent || late}, nil
}
