package dks

import (
	"context"
	"fmt"

	"github.com/dks/dks/spec"
)

// A solver is an algorithm made ready for one graph. It trusts none of its answers.
type solver struct {
	ctx       context.Context
	g         *spec.Graph
	variant   spec.Variant
	algorithm Algorithm
	run       func(k int) (spec.Solution, error)
	optimal   func(k int) bool               // nil means always
	value     func(k int) (spec.Value, bool) // what run should reach, if that is known; may be nil

	inCallback bool // one of the caller's functions is running
}

func (s *solver) solve(k int) (result Result, err error) {
	result = Result{K: k, Algorithm: s.algorithm}
	if err := s.ctx.Err(); err != nil {
		return result, err
	}
	defer s.blameOurPanic(k, &err)
	vertices, err := s.run(k)
	if result.Algorithm = s.algorithm; err != nil {
		return result, err
	}
	edges, err := s.g.Check(vertices, k, s.variant)
	if err == nil && s.value != nil {
		if value, known := s.value(k); known && value != spec.Value(edges) {
			err = fmt.Errorf("its table says %v edges, and its vertices have %d", value, edges)
		}
	}
	if err != nil {
		return result, fmt.Errorf("%w: %s at k=%d: %w", ErrContradiction, s.algorithm, k, err)
	}
	result.Edges, result.Vertices, result.Optimal = edges, vertices, s.optimal == nil || s.optimal(k)
	return result, nil
}

// blameOurPanic, when deferred, turns a panic of this module into an error.
func (s *solver) blameOurPanic(k int, err *error) {
	if s.inCallback {
		return
	}
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%w: %s at k=%d: panic: %v", ErrContradiction, s.algorithm, k, cause)
	}
}

// watchCallbacks returns options whose functions say when they are running.
func (s *solver) watchCallbacks(o Options) Options {
	if report := o.Progress; report != nil {
		o.Progress = func(nodes int64) { s.callBack(func() { report(nodes) }) }
	}
	if report := o.TableProgress; report != nil {
		o.TableProgress = func(done, total int64) { s.callBack(func() { report(done, total) }) }
	}
	return o
}

func (s *solver) callBack(call func()) {
	s.inCallback = true
	call()
	s.inCallback = false // not reached on a panic
}

// abandonable makes a run that watches no context return when the context ends.
func (s *solver) abandonable(run func(k int) (spec.Solution, error)) func(k int) (spec.Solution, error) {
	return func(k int) (spec.Solution, error) {
		var (
			S   spec.Solution
			err error
		)
		done := make(chan struct{})
		go func() {
			defer close(done)
			defer s.blameOurPanic(k, &err)
			S, err = run(k)
		}()
		select {
		case <-done:
			return S, err
		case <-s.ctx.Done():
			return nil, fmt.Errorf("%s was left before it had an answer: %w", s.algorithm, s.ctx.Err())
		}
	}
}
