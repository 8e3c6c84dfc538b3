// Package check runs a solver over cases, shrinks what fails, and describes it.
package check

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/shrink"
)

// A Checker tests one solver.
type Checker struct {
	Rules  judge.Rules
	Solve  judge.Solver
	Budget shrink.Budget // with no time, nothing is shrunk
	Repeat int           // how many times each case is asked; 0 means once
	Jobs   int           // how many calls may run at once; 0 means one

	// Any of these may be nil. They are called on the caller's goroutine.
	Tried     func(cases.Named) // a case has its verdict
	Shrinking func(Finding)     // this failure is about to be shrunk
	Restart   func()            // the solver should forget earlier cases, as it will have in a replay

	// oracle stands in for [judge.Rules.Confirm] in tests, which have no wrong reference to hand.
	oracle func(*judge.Case) (bool, error)
}

// A Finding is a failure with its history.
type Finding struct {
	*judge.Failure
	Origin cases.Named // the case that failed first
	Spent  bool        // shrinking was cut short
	Again  Retries
}

// Run tries cases up to the first failure, which it shrinks. It returns how
// many it tried, and nil if all passed. Neither depends on c.Jobs. If ctx is
// cancelled, it returns that error along with any failure in hand.
func (c Checker) Run(ctx context.Context, all iter.Seq2[cases.Named, error]) (int, *Finding, error) {
	tried, found, err := c.firstFailure(ctx, func(yield func(Stored, error) bool) {
		for named, err := range all {
			if !yield(Stored{Named: named}, err) {
				return
			}
		}
	})
	if found != nil {
		found, err = c.examine(ctx, found, true)
	}
	return tried, found, err
}

// Try runs one case, and returns nil if it passes.
func (c Checker) Try(ctx context.Context, named cases.Named, shrinking bool) (*Finding, error) {
	_, findings, err := c.Replay(ctx, []Stored{{Named: named, Shrunk: !shrinking}})
	if len(findings) == 0 {
		return nil, err
	}
	return findings[0], err
}

// A Stored case comes from a file.
type Stored struct {
	cases.Named
	Shrunk bool // it is a saved failure
	Repeat int  // ask it at least so many times
}

// Replay is like Run, but reports each saved failure as it is and goes on. A
// time-out ends it, and so does the failure of any other case, which is shrunk.
func (c Checker) Replay(ctx context.Context, stored []Stored) (tried int, findings []*Finding, err error) {
	for tried < len(stored) {
		count, found, err := c.firstFailure(ctx, Each(stored[tried:]))
		if tried += count; found == nil {
			return tried, findings, err
		}
		saved := slices.ContainsFunc(stored, func(s Stored) bool { return s.Case == found.Case && s.Shrunk })
		if found, err = c.examine(ctx, found, !saved); found != nil {
			findings = append(findings, found)
		}
		if err != nil || !saved || found.Verdict == judge.Timeout {
			return tried, findings, err
		}
	}
	return tried, findings, nil
}

func (c Checker) firstFailure(ctx context.Context, all iter.Seq2[Stored, error]) (tried int, _ *Finding, _ error) {
	ask := func(ctx context.Context, s Stored) (*Finding, error) {
		failure, err := c.Rules.TryOften(ctx, c.Solve, s.Case, max(c.Repeat, s.Repeat))
		return &Finding{Failure: failure, Origin: s.Named}, err
	}
	for found, err := range InOrder(ctx, c.Jobs, all, ask) {
		if err != nil {
			return tried, nil, err
		}
		if tried++; c.Tried != nil {
			c.Tried(found.Origin)
		}
		if found.Failure != nil {
			return tried, found, nil
		}
	}
	return tried, nil, nil
}

// examine shrinks a failure and sees whether it repeats. Before it blames the
// solver, it has the optimum confirmed by a second algorithm where that is cheap.
func (c Checker) examine(ctx context.Context, f *Finding, shrinking bool) (*Finding, error) {
	if err := c.confirm(f.Case); err != nil {
		return nil, err
	}
	var err error
	switch {
	case ctx.Err() != nil:
		err = ctx.Err()
	case f.Answer.Hopeless:
	case shrinking && c.Budget.Time > 0 && f.N <= cases.MaxN: // the shrinker's steps are quadratic
		err = c.shrink(ctx, f)
	default:
		err = c.retry(ctx, f)
	}
	switch {
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, judge.ErrBusy):
		err = nil // the failure stands, though we can learn no more of it
	case err != nil && !errors.Is(err, context.Canceled):
		return nil, err
	}
	if f.Case != f.Origin.Case {
		if err := c.confirm(f.Case); err != nil {
			return nil, err
		}
	}
	return f, err
}

func (c Checker) confirm(posed *judge.Case) error {
	oracle := c.oracle
	if oracle == nil {
		oracle = c.Rules.Confirm
	}
	_, err := oracle(posed)
	return err
}

func (c Checker) shrink(ctx context.Context, f *Finding) error {
	if c.Shrinking != nil {
		c.Shrinking(*f)
	}
	f.Spent = true
	// A time-out is too dear to ask for again before it is small.
	if f.Verdict != judge.Timeout {
		if err := c.retry(ctx, f); err != nil {
			return err
		}
	}
	limited, cancel := context.WithTimeout(ctx, c.Budget.Time)
	defer cancel()
	s := shrink.New(c.Rules, c.Solve, f.Failure, c.Budget)
	s.Repeat = max(c.Repeat, f.Again.triesToShrink())
	err := s.Descend(limited)
	if err == nil {
		err = s.Sweep(limited)
	}
	f.Spent = s.Spent || err != nil
	if s.Best != f.Failure {
		// Until it is asked again itself, the smaller case is taken to be as rare as the first.
		s.Best.Repeat = f.Repeat
		f.Failure, f.Again = s.Best, Retries{}
	}
	if outOfTime := errors.Is(err, context.DeadlineExceeded); err != nil && !outOfTime {
		return err
	}
	if f.Again.Tries > 0 {
		return nil
	}
	return c.retry(ctx, f)
}
