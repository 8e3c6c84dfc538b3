package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"
	"strings"
	"time"

	"github.com/dks/dks"
	"github.com/dks/dks/cmd/dks/internal/progress"
	"github.com/dks/dks/internal/auto"
	"github.com/dks/dks/spec"
)

// Unless told otherwise, the oracle may spend oracleTimeout on a graph. On a
// large one that auto sends it, it gets a glance, so that a refusal is still prompt.
const (
	oracleTimeout = time.Minute
	oracleGlance  = 3 * time.Second
)

var errOutOfTime = errors.New("out of time")

// A timedSearch solves one graph under a time limit, and shows its progress.
type timedSearch struct {
	options dks.Options
	timeout *time.Duration // for every algorithm, where 0 is none; nil limits only the oracle
}

// results yields the result for k, or for each size if k.all. The clock runs
// only while the caller waits, so a slow reader of the output costs no time.
func (s timedSearch) results(g *spec.Graph, k kValue) iter.Seq2[dks.Result, error] {
	return func(yield func(dks.Result, error) bool) {
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		clock, oracleOnly := stopwatch{limit: s.limit(g), ring: cancel}, s.timeout == nil
		if clock.limit > 0 {
			// The clock can pause, which a deadline cannot. This one tells auto that there is a limit.
			var release context.CancelFunc
			ctx, release = context.WithTimeout(ctx, math.MaxInt64)
			defer release()
		}
		var status statusLine
		s.options.Progress = func(nodes int64) {
			clock.start()
			status.set("oracle: nodes searched", nodes, progress.Unknown)
		}
		s.options.TableProgress = func(done, total int64) {
			if oracleOnly {
				clock.pause()
			}
			status.set("filling tables: million steps", done/1e6, total/1e6+1)
		}
		wait := func() {
			if status.set("solving", 0, progress.Unknown); !oracleOnly {
				clock.start()
			}
		}
		deliver := func(result dks.Result, err error) bool {
			clock.pause()
			status.erase()
			if errors.Is(err, context.Canceled) {
				err = outOfTime(clock.limit, err)
			}
			if !yield(result, err) || !k.all || result.K == g.N() {
				return false
			}
			wait()
			return true
		}
		defer status.erase()
		if wait(); k.all {
			dks.SolveAll(ctx, g, s.options)(deliver)
		} else {
			deliver(dks.Solve(ctx, g, k.k, s.options))
		}
	}
}

func (s timedSearch) limit(g *spec.Graph) time.Duration {
	switch {
	case s.timeout != nil:
		return *s.timeout
	case g.N() > auto.SmallGraph && s.options.Algorithm != dks.Oracle:
		return oracleGlance
	}
	return oracleTimeout
}

// outOfTime keeps the reasons why a large graph went to the oracle.
func outOfTime(limit time.Duration, cause error) error {
	err := fmt.Errorf("%w: stopped after %v with no proven answer", errOutOfTime, limit)
	if refusal, ok := errors.AsType[*auto.Refusal](cause); ok {
		return &auto.Refusal{Elimination: refusal.Elimination, Oracle: err, Merge: refusal.Merge}
	}
	return err
}

// A stopwatch rings once it has run for its limit in all, unless that is 0.
type stopwatch struct {
	limit, spent time.Duration
	ring         func()
	began        time.Time
	timer        *time.Timer // nil while it is paused
}

func (w *stopwatch) start() {
	if w.timer == nil && w.limit > 0 {
		w.began, w.timer = time.Now(), time.AfterFunc(w.limit-w.spent, w.ring)
	}
}

func (w *stopwatch) pause() {
	if w.timer != nil {
		w.timer.Stop()
		w.spent, w.timer = w.spent+time.Since(w.began), nil
	}
}

// A statusLine shows one progress bar at a time.
type statusLine struct {
	label string
	bar   *progress.Bar
}

func (l *statusLine) set(label string, done, total int64) {
	if label != l.label {
		l.erase()
		l.label, l.bar = label, progress.Start(label, total)
	}
	l.bar.Set(done)
}

func (l *statusLine) erase() {
	if l.bar != nil {
		l.bar.Stop()
	}
	*l = statusLine{}
}

// inOwnNames rewords an error that holds a witness to use the file's own names.
func inOwnNames(g fileGraph, err error) error {
	w, ok := errors.AsType[*spec.Witness](err)
	if !ok {
		return err
	}
	return errors.New(strings.Replace(err.Error(), w.Error(), w.Describe(g.shownName), 1))
}
