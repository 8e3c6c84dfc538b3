package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"
	"sync/atomic"
	"time"

	"github.com/dks/dks"
	"github.com/dks/dks/cmd/dks/internal/progress"
	"github.com/dks/dks/spec"
)

// oracleTimeout is how long the oracle may spend on a graph unless told otherwise.
const oracleTimeout = time.Minute

var errOutOfTime = errors.New("out of time")

// A timedSearch solves one graph under a time limit, and shows the oracle's progress.
type timedSearch struct {
	options    dks.Options
	timeout    time.Duration // 0 means none
	oracleOnly bool          // the timeout binds no other algorithm
}

type searchOutcome struct {
	result dks.Result
	err    error
}

// results yields the result for k, or for each size if k.all. The clock runs
// only while the caller waits, so a slow reader of the output costs no time.
//
// Only the oracle can be interrupted. Another algorithm that runs out of time
// is left running, so the caller should end the process.
func (s timedSearch) results(g *spec.Graph, k kValue) iter.Seq2[dks.Result, error] {
	return func(yield func(dks.Result, error) bool) {
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		var isOracle atomic.Bool
		outcomes := make(chan searchOutcome)
		go s.work(ctx, g, k, &isOracle, outcomes)

		timer := time.NewTimer(s.timeout)
		defer timer.Stop()
		alarm := timer.C
		if s.timeout == 0 {
			alarm = nil
		}
		for left := s.timeout; ; {
			began := time.Now()
			timer.Reset(left)
			select {
			case o, more := <-outcomes:
				left -= time.Since(began)
				last := !k.all || o.result.K == g.N()
				if !more || !yield(o.result, o.err) || last {
					return
				}
			case <-alarm:
				if s.oracleOnly && !isOracle.Load() {
					continue
				}
				if cancel(); isOracle.Load() {
					for range outcomes { // until its progress bar is erased
					}
				}
				yield(dks.Result{}, fmt.Errorf("%w: stopped after %v with no proven answer", errOutOfTime, s.timeout))
				return
			}
		}
	}
}

// work sends each outcome, and closes the channel after the last or when ctx ends.
func (s timedSearch) work(ctx context.Context, g *spec.Graph, k kValue, isOracle *atomic.Bool, outcomes chan<- searchOutcome) {
	defer close(outcomes)
	var bar *progress.Bar
	s.options.Progress = func(nodes int64) {
		if bar == nil {
			isOracle.Store(true)
			bar = progress.Start("oracle: nodes searched", progress.Unknown)
		}
		bar.Set(nodes)
	}
	send := func(result dks.Result, err error) bool {
		if bar != nil {
			bar.Stop()
			bar = nil
		}
		select {
		case outcomes <- searchOutcome{result, err}:
			return true
		case <-ctx.Done():
			return false
		}
	}
	if k.all {
		dks.SolveAll(ctx, g, s.options)(send)
	} else {
		send(dks.Solve(ctx, g, k.k, s.options))
	}
}

// inOwnNames rewords an error that holds a witness to use the file's own names.
func inOwnNames(g fileGraph, err error) error {
	w, ok := errors.AsType[*spec.Witness](err)
	if !ok {
		return err
	}
	return errors.New(strings.Replace(err.Error(), w.Error(), w.Describe(g.shownName), 1))
}
