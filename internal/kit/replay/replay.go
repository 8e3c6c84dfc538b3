// Package replay runs a solver on stored cases: test vectors and saved failures.
package replay

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/check"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/vectors"
	"github.com/dks/dks/spec"
)

// A Replay is stored cases, ready to run again.
type Replay struct {
	// Skipped says, for each case that the rules leave out, why.
	Skipped []error

	cases []check.Stored
}

// New solves the entries of at most maxN vertices that are fair under the
// rules. It fails if there are none, or if one states a wrong optimum.
func New(rules judge.Rules, maxN int, entries []vectors.Entry) (*Replay, error) {
	r := &Replay{}
	for _, entry := range entries {
		c, err := poseEntry(rules, maxN, entry)
		switch {
		case errors.Is(err, judge.ErrUnfair):
			r.Skipped = append(r.Skipped, fmt.Errorf("%s: %w", entry.Name, err))
		case err != nil:
			return nil, fmt.Errorf("%s: %w", entry.Name, err)
		default:
			named := cases.Named{Name: entry.Name, Family: "stored", Case: c}
			r.cases = append(r.cases, check.Stored{Named: named, Shrunk: entry.Shrunk, Repeat: entry.Repeat})
		}
	}
	if len(r.cases) == 0 {
		return nil, fmt.Errorf("every case was skipped. %w", r.Skipped[0])
	}
	slices.SortStableFunc(r.cases, func(a, b check.Stored) int { return a.N - b.N })
	return r, nil
}

func poseEntry(rules judge.Rules, maxN int, entry vectors.Entry) (*judge.Case, error) {
	switch {
	case entry.N > maxN:
		return nil, fmt.Errorf("%w: n is %d, and --max-n is %d", judge.ErrUnfair, entry.N, maxN)
	case entry.Variant == spec.Connected && rules.Variant != spec.Connected:
		return nil, fmt.Errorf("%w: it needs --connected", judge.ErrUnfair)
	case entry.Variant != rules.Variant:
		return nil, fmt.Errorf("%w: it is not for --connected", judge.ErrUnfair)
	}
	c, err := rules.PoseFully(context.Background(), entry.Input)
	if err != nil || entry.Optimum == nil || *entry.Optimum == c.Optimum {
		return c, err
	}
	if _, err := rules.Confirm(c); err != nil {
		return nil, err
	}
	return nil, fmt.Errorf("the file gives the optimum as %d, but it is %d; after editing a case, correct or remove that key",
		*entry.Optimum, c.Optimum)
}

// Len returns the number of cases.
func (r *Replay) Len() int { return len(r.cases) }

// Run tries the cases, smallest first, as [check.Checker.Replay] does.
func (r *Replay) Run(ctx context.Context, c check.Checker) (int, []*check.Finding, error) {
	return c.Replay(ctx, r.cases)
}
