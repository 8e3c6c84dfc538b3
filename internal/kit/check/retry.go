package check

import (
	"context"
	"math"
	"time"

	"github.com/dks/dks/internal/kit/judge"
)

const (
	// A failure is asked again from fewestRetries to mostRetries times, as retryTime allows.
	fewestRetries = 3
	mostRetries   = 20
	retryTime     = time.Second
)

// Retries count what came of asking a failed case again.
type Retries struct{ Tries, Failed int }

// Unsteady reports whether the case passed on some try.
func (r Retries) Unsteady() bool { return r.Failed < r.Tries }

// triesToMiss returns how many tries all pass with no more than the given
// chance. It errs towards many, since the rate comes from a small sample.
func (r Retries) triesToMiss(chance float64) int {
	if !r.Unsteady() {
		return 0
	}
	rate := (float64(r.Failed) + 0.5) / (float64(r.Tries) + 2)
	return int(math.Ceil(math.Log(chance) / math.Log1p(-rate)))
}

func (r Retries) triesToReplay() int { return r.triesToMiss(0.001) }

// The shrinker has many candidates, so it can afford to miss some.
func (r Retries) triesToShrink() int { return min(r.triesToMiss(0.25), mostRetries) }

// retry asks the case of f again, and records how that went.
func (c Checker) retry(ctx context.Context, f *Finding) error {
	most := mostRetries
	if f.Verdict == judge.Timeout {
		most = min(c.Budget.Timeouts, 1)
	}
	if c.Restart != nil {
		c.Restart()
	}
	var spent time.Duration
	// A rate needs more tries than it takes to see that a failure is steady.
	for f.Again.Tries < most && (f.Again.Tries < fewestRetries || spent < retryTime || f.Again.Unsteady() && spent < 10*retryTime) {
		again, err := c.Rules.Try(ctx, c.timed(&spent), f.Case)
		if err != nil {
			return err
		}
		if f.Again.Tries++; again != nil {
			f.Again.Failed++
		}
		if f.Repeat = f.Again.triesToReplay(); again != nil && again.Verdict == judge.Timeout {
			break
		}
	}
	return nil
}

// timed returns the solver, which now adds the time that it takes to total.
func (c Checker) timed(total *time.Duration) judge.Solver {
	return func(ctx context.Context, in judge.Input) (judge.Answer, error) {
		answer, err := c.Solve.Timed(ctx, in)
		*total += answer.Time
		return answer, err
	}
}
