// Package dks finds densest k-subgraphs: k vertices of a graph with the most
// edges among them. It is the front door of a checked reference for "The
// densest k-subgraph problem on clique graphs" (Liazi, Milis, Pascual and
// Zissimopoulos, 2007).
//
// Build a graph with [spec.NewGraph], or read one with package spec/graphio,
// and call [Solve]. Package fuzz tests your own solver against this one.
package dks

import (
	"context"
	"errors"
	"iter"

	"github.com/dks/dks/spec"
)

// Options adjusts [Solve]. The zero value finds an optimum by the best means.
type Options struct {
	Algorithm Algorithm         // empty means Auto
	Eps       spec.Epsilon      // for PTAS, which needs it
	Variant   spec.Variant      // Connected needs Auto, Merge, Elimination or Oracle
	MaxMemory int64             // bytes of tables; 0 means 4 GiB
	Progress  func(nodes int64) // called now and then by the oracle; may be nil
	// TableProgress is called now and then by Merge and Elimination, with the
	// steps done and the steps in all. It may be nil.
	TableProgress func(done, total int64)
}

// A Result is a solution whose edges were recounted on the graph.
type Result struct {
	K, Edges  int
	Vertices  spec.Solution
	Algorithm Algorithm // the one that ran; never Auto
	Optimal   bool      // true only where that is guaranteed
}

// ErrContradiction is wrapped when an answer fails its recount: a bug in this module.
var ErrContradiction = errors.New("the reference contradicted itself")

// Solve returns k vertices of g. A nil ctx is one that never ends.
//
// Where g is outside the algorithm's class the error wraps a [*spec.Witness];
// where the work is too large, [spec.ErrLimit]; where there is nothing to
// return, [spec.ErrNoSolution]; and where ctx ends first, its error. The paper's
// own algorithms cannot be interrupted, so they then finish unheeded, in the
// background. A panic in one of the caller's functions reaches the caller.
func Solve(ctx context.Context, g *spec.Graph, k int, o Options) (Result, error) {
	s, err := prepare(ctx, g, k, 1, o)
	if err != nil {
		return Result{}, err
	}
	return s.solve(k)
}

// SolveAll solves each k from 1 to n, from one set of tables where there are
// any. It goes on after [spec.ErrNoSolution], with K and Algorithm set, and ends
// after any other error.
func SolveAll(ctx context.Context, g *spec.Graph, o Options) iter.Seq2[Result, error] {
	return func(yield func(Result, error) bool) {
		s, err := prepare(ctx, g, g.N(), g.N(), o)
		if err != nil {
			yield(Result{}, err)
			return
		}
		for k := 1; k <= g.N(); k++ {
			result, err := s.solve(k)
			if !yield(result, err) || err != nil && !errors.Is(err, spec.ErrNoSolution) {
				return
			}
		}
	}
}
