// Package auto chooses among the exact algorithms: the merge on a forest of
// cliques, elimination where its plan is affordable, and otherwise the oracle.
// dks.Solve and the kit that judges other solvers both answer through it.
package auto

import (
	"context"
	"errors"
	"fmt"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/spec"
)

// A Method is the algorithm that gave an answer.
type Method string

// The methods.
const (
	Merge       Method = "merge"
	Elimination Method = "elimination"
	Oracle      Method = "oracle"
)

// SmallGraph is the most vertices that go to the oracle when nothing would stop it.
const SmallGraph = 256

// Options adjust a [Solver].
type Options struct {
	Only    Method // Merge or Elimination to use no other; empty to choose
	Variant spec.Variant
	Limits  exact.Limits
	// MaxNodes, unless 0, bounds each search of the oracle, which then fails with
	// [spec.ErrLimit]. Unlike a deadline, it gives the same result on every machine.
	MaxNodes int64

	OracleProgress func(nodes int64)       // may be nil
	TableProgress  func(done, total int64) // may be nil
}

// A table holds an optimum for every size up to some k.
type table interface {
	Value(j int) spec.Value
	Solution(j int) (spec.Solution, error)
}

// A Solver answers one graph, for sizes up to some k. It is for one goroutine.
type Solver struct {
	Options
	g       *spec.Graph
	k       int
	outside error // the witness that g is no forest of cliques

	method  Method
	table   table
	race    *race // while it is open whether the oracle or a dear plan is quicker
	refusal error // why there is no table
}

// New makes the tables for sizes up to k, where there are any to make. It fails
// if no method will take the graph.
//
// Past [SmallGraph] vertices it is tried only if ctx has a deadline, or
// under MaxNodes. A [*Refusal] then wraps both [spec.ErrLimit] and a [*spec.Witness].
func New(ctx context.Context, g *spec.Graph, k int, o Options) (*Solver, error) {
	if err := g.CheckK(k); err != nil {
		return nil, err
	}
	s := &Solver{Options: o, g: g, k: k}
	if o.Only == Elimination {
		return s, s.eliminate(ctx, o.Limits)
	}
	forest, outside := spec.RecognizeForest(g)
	if s.outside = outside; outside == nil {
		merged, err := exact.NewMergeTableContext(ctx, forest, k, exact.MergeOptions{Variant: o.Variant, MaxMemory: o.Limits.MaxMemory}, o.TableProgress)
		s.method, s.table = Merge, merged
		return s, err
	}
	if o.Only == Merge {
		return nil, fmt.Errorf("merge needs a forest of cliques: %w", outside)
	}
	limits, small := o.Limits, g.N() <= SmallGraph
	if small && (limits.MaxSteps == 0 || limits.MaxSteps > quickSteps) {
		limits.MaxSteps = quickSteps
	}
	err := s.eliminate(ctx, limits)
	switch {
	case !errors.Is(err, spec.ErrLimit):
		return s, err
	case limits != o.Limits:
		s.race = &race{}
	default:
		s.refusal = err
	}
	return s, s.admitOracle(ctx)
}

func (s *Solver) eliminate(ctx context.Context, limits exact.Limits) error {
	plan, err := exact.FindPlan(ctx, s.g, s.k, limits)
	if err != nil {
		return err
	}
	return s.fill(ctx, plan)
}

func (s *Solver) fill(ctx context.Context, plan *exact.Plan) error {
	filled, err := exact.NewEliminationTable(ctx, plan, s.Limits, s.TableProgress)
	if err == nil {
		s.method, s.table = Elimination, filled
	}
	return err
}

// Value returns the optimum for j vertices, if the tables hold it.
func (s *Solver) Value(j int) (value spec.Value, known bool) {
	if s.table == nil || s.method == Elimination && s.Variant == spec.Connected {
		return spec.NegInf, false
	}
	return s.table.Value(j), true
}

// Solve returns an optimum of j vertices, for 0 ≤ j ≤ k. The caller recounts it.
func (s *Solver) Solve(ctx context.Context, j int) (spec.Solution, Method, error) {
	if s.race != nil {
		if S, settled, err := s.runRace(ctx, j); settled {
			return S, Oracle, err
		}
		if err := s.fill(ctx, s.race.plan); err != nil {
			return nil, Elimination, err
		}
		s.race = nil
	}
	if s.table != nil {
		S, err := s.table.Solution(j)
		if err != nil || s.method == Merge || s.Variant == spec.Unrestricted || s.connected(S) {
			return S, s.method, err
		}
		// No connected set beats a plain optimum, but this one says nothing of which is best.
		if largest := largestComponent(s.g); largest < j {
			return nil, s.method, fmt.Errorf("%w: no component of the graph has %d vertices", spec.ErrNoSolution, j)
		}
		s.refusal = fmt.Errorf("%w: elimination solves only the plain problem, and the optimum that it found, with %v edges, is not connected",
			spec.ErrLimit, s.table.Value(j))
		if err := s.admitOracle(ctx); err != nil {
			return nil, s.method, err
		}
	}
	S, err := s.search(ctx, j, func(int64) bool { return true })
	return S, Oracle, err
}

func (s *Solver) connected(S spec.Solution) bool {
	_, err := s.g.Check(S, len(S), spec.Connected)
	return err == nil
}

func largestComponent(g *spec.Graph) (largest int) {
	seen := make([]bool, g.N())
	for start := range seen {
		if seen[start] {
			continue
		}
		seen[start] = true
		reached := []int{start}
		for i := 0; i < len(reached); i++ {
			for u := range g.Neighbors(reached[i]) {
				if !seen[u] {
					seen[u], reached = true, append(reached, u)
				}
			}
		}
		largest = max(largest, len(reached))
	}
	return largest
}

// admitOracle returns the refusal, unless the oracle may take over.
func (s *Solver) admitOracle(ctx context.Context) error {
	_, deadline := ctx.Deadline()
	switch n := s.g.N(); {
	case s.Only != "":
		return s.refusal
	case n > oracle.MaxVertices:
		return s.explain(fmt.Errorf("it takes %d vertices at most", oracle.MaxVertices))
	case n > SmallGraph && !deadline && s.MaxNodes == 0:
		return s.explain(fmt.Errorf("past %d vertices the oracle is tried only under a deadline", SmallGraph))
	}
	return nil
}

func (s *Solver) explain(ofOracle error) error { return &Refusal{s.refusal, ofOracle, s.outside} }

// A Refusal says why each method failed on a graph.
type Refusal struct{ Elimination, Oracle, Merge error }

func (r *Refusal) Error() string {
	return fmt.Sprintf("no exact algorithm answers this:\n  elimination: %v\n  oracle: %v\n  merge: the graph is not a forest of cliques: %v",
		r.Elimination, r.Oracle, r.Merge)
}

func (r *Refusal) Unwrap() []error { return []error{r.Elimination, r.Oracle, r.Merge} }
