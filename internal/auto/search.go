package auto

import (
	"context"
	"errors"
	"fmt"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/spec"
)

var errOvertaken = errors.New("elimination is quicker")

// search runs the oracle for as long as goOn, which hears of new nodes, agrees.
func (s *Solver) search(ctx context.Context, j int, goOn func(nodes int64) bool) (spec.Solution, error) {
	inner, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var before int64
	S, err := oracle.Pruned(inner, s.g, j, s.Variant, func(nodes int64) {
		if s.OracleProgress != nil {
			s.OracleProgress(nodes)
		}
		if !goOn(nodes - before) {
			stop(errOvertaken)
		} else if s.MaxNodes > 0 && nodes >= s.MaxNodes {
			stop(fmt.Errorf("%w: the oracle proved no optimum within %d nodes", spec.ErrLimit, s.MaxNodes))
		}
		before = nodes
	})
	if errors.Is(err, context.Canceled) && ctx.Err() == nil {
		err = context.Cause(inner)
	}
	if err != nil && s.g.N() > SmallGraph && !errors.Is(err, spec.ErrNoSolution) {
		err = s.explain(err)
	}
	return S, err
}

// A race is for a small graph with no quick plan. The oracle's time cannot be
// foreseen, and is often tiny. So it goes first, for about as long as the tables
// would take. The race counts steps, not time, so it always ends in the same way.
type race struct {
	steps   float64 // that the oracle has taken, for all sizes so far
	planned bool
	plan    *exact.Plan // nil if none is affordable
}

const (
	// quickSteps take a few milliseconds. Such a plan needs no race.
	quickSteps = 1e7
	// The oracle takes between these many steps before it is overtaken.
	leastHeadStart, mostHeadStart = 5e7, 5e9
	// A node of the oracle costs about this many steps for each vertex.
	stepsPerNodeAndVertex = 6
)

// runRace reports whether the oracle settled the matter before it was overtaken.
func (s *Solver) runRace(ctx context.Context, j int) (S spec.Solution, settled bool, err error) {
	r := s.race
	// A plan that is not affordable leaves the oracle to go on.
	planned := func() bool {
		if !r.planned {
			r.planned = true
			r.plan, _ = exact.FindPlan(ctx, s.g, s.k, s.Limits)
		}
		return r.plan != nil
	}
	S, err = s.search(ctx, j, func(nodes int64) bool {
		r.steps += float64(nodes) * float64(s.g.N()) * stepsPerNodeAndVertex
		return r.steps < leastHeadStart || !planned() || r.steps < min(r.plan.Cost().Steps, mostHeadStart)
	})
	gaveUp := errors.Is(err, errOvertaken) || errors.Is(err, spec.ErrLimit)
	return S, !gaveUp || !planned(), err
}
