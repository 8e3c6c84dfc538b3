// Package judge decides whether a solver's answer is right. The Go kit and the
// dks check command both use it, so their verdicts agree.
package judge

import (
	"context"
	"errors"
	"fmt"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/spec"
)

// OracleReach is the most vertices in a case that is not a forest of cliques.
const OracleReach = 20

var (
	// ErrUnfair is wrapped, with the reason, when the rules do not let an
	// instance be put to the solver.
	ErrUnfair = errors.New("not a case for this solver")

	// ErrReference is wrapped when the fault lies with this module.
	ErrReference = errors.New("the reference contradicted itself")
)

// An Input is what a solver is given. The order and direction of the edges
// are part of it, because a bug may depend on them.
type Input struct {
	N     int
	Edges [][2]int
	K     int
}

// Rules say what a solver claims to do.
type Rules struct {
	Class      gen.Class
	Variant    spec.Variant
	Eps        spec.Epsilon
	Value      bool // it answers with the number of edges, not with vertices
	Base       int  // its number for the first vertex
	MinK       int
	MaxK       MaxK
	NoIsolated bool // its input format has no sure way to list a vertex without edges
}

// A Case is an instance with the reference's answer.
type Case struct {
	Input
	Graph   *spec.Graph
	Optimum int
	Witness spec.Solution
}

// Pose solves an instance by the reference. It fails with [ErrUnfair] where the
// solver makes no claim, or there is nothing to find.
func (r Rules) Pose(in Input) (*Case, error) {
	g, err := spec.NewGraph(in.N, in.Edges)
	if err == nil {
		err = r.admit(g, in.K)
	}
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrUnfair, err)
	}
	witness, err := solve(g, in.K, r.Variant)
	if errors.Is(err, spec.ErrNoSolution) || errors.Is(err, spec.ErrLimit) {
		return nil, fmt.Errorf("%w: %w", ErrUnfair, err)
	}
	if err != nil {
		return nil, in.blameReference(err)
	}
	optimum, err := g.Check(witness, in.K, r.Variant)
	if err != nil {
		return nil, in.blameReference(err)
	}
	return &Case{in, g, optimum, witness}, nil
}

// PoseQuickly is [Rules.Pose] for instances that are made by the thousand. It
// also fails with [ErrUnfair] where the reference would need more than a blink.
func (r Rules) PoseQuickly(in Input) (*Case, error) { return r.Pose(in) }

func (r Rules) admit(g *spec.Graph, k int) error {
	if err := g.CheckK(k); err != nil {
		return err
	}
	if k < r.MinK {
		return fmt.Errorf("k is %d, and the least is %d", k, r.MinK)
	}
	if k > r.MaxK.For(g.N()) {
		return fmt.Errorf("k is %d, and the largest is %v", k, r.MaxK)
	}
	if !r.Class.Has(g) {
		return fmt.Errorf("the graph is not in the class %q", r.Class)
	}
	for v := 0; r.NoIsolated && v < g.N(); v++ {
		if g.Degree(v) == 0 {
			return errors.New("the input format cannot list an isolated vertex")
		}
	}
	return nil
}

func solve(g *spec.Graph, k int, variant spec.Variant) (s spec.Solution, err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic: %v", p)
		}
	}()
	if forest, err := spec.RecognizeForest(g); err == nil {
		return exact.Merge(forest, k, exact.MergeOptions{Variant: variant})
	}
	if g.N() > OracleReach {
		return nil, fmt.Errorf("%w: a graph that is not a forest of cliques may have %d vertices, and this has %d",
			spec.ErrLimit, OracleReach, g.N())
	}
	return oracle.Pruned(context.Background(), g, k, variant, nil)
}

// easyVectors is how many count vectors the twin oracle tries in a blink.
const easyVectors = 1 << 20

// Confirm solves c again by the twin oracle, which shares no logic with the
// reference. It reports whether c was within that oracle's easy reach.
func (r Rules) Confirm(c *Case) (bool, error) {
	if oracle.TwinVectors(c.Graph, c.K) > easyVectors {
		return false, nil
	}
	s, err := oracle.TwinOptimum(c.Graph, c.K, r.Variant)
	if err != nil {
		return false, c.blameReference(err)
	}
	if edges, _ := c.Graph.E(s); edges != c.Optimum {
		return false, c.blameReference(fmt.Errorf("it found %d edges, and the oracle %d", c.Optimum, edges))
	}
	return true, nil
}

func (in Input) blameReference(err error) error {
	return fmt.Errorf("%w: %w. This is a bug in dks, not in the solver; please report it with n=%d k=%d edges %v",
		ErrReference, err, in.N, in.K, in.Edges)
}
