package proofs

import (
	"errors"
	"sync"

	"github.com/dks/dks/approx"
	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/estimate"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/proofs/asprinted"
	"github.com/dks/dks/spec"
)

// An Effort bounds the exponential work that a case may do. Past the oracle's
// bound the merge gives the optimum, and a claim about every optimum is
// [OutOfReach]. So is a claim about Section 3 past its bound.
type Effort int

const (
	// Quick is for sampling every claim at once: 1,000 count vectors, and 4,000
	// steps of Section 3.
	Quick Effort = iota
	// Moderate is for sampling one claim: 20,000 count vectors, and 50,000 steps.
	Moderate
	// Thorough is the oracle's whole budget, and 10⁸ steps of Section 3.
	Thorough
)

type reach struct {
	vectors int
	steps   float64
}

func (e Effort) reach() reach {
	switch e {
	case Quick:
		return reach{1000, 4000}
	case Moderate:
		return reach{20_000, 50_000}
	}
	return reach{oracle.Budget, 1e8}
}

// A subject is a graph, with what the cases at each k share. Everything is
// worked out when a claim first asks, so that a panic lands in its Check.
type subject struct {
	g *spec.Graph
	reach
	forest func() *spec.Forest // each is nil outside its class
	tree   func() *spec.Tree
	star   func() *spec.Star

	largestClique func() int

	merged, mergedConnected func() *exact.MergeTable // for every k
	relabelled              func() *spec.Forest
	union                   func() error
	inWholeTableReach       func() bool
	printed                 map[printedKey][]spec.Value
}

type printedKey struct {
	reading asprinted.Reading
	root    int
}

func newSubject(g *spec.Graph, r reach) *subject {
	s := &subject{g: g, reach: r, printed: map[printedKey][]spec.Value{}}
	// A witness is of no use to a hypothesis, so the errors are dropped.
	s.tree = sync.OnceValue(func() *spec.Tree {
		tree, _ := spec.RecognizeTree(g)
		return tree
	})
	s.forest = sync.OnceValue(func() *spec.Forest {
		if s.tree() != nil {
			return &s.tree().Forest
		}
		forest, _ := spec.RecognizeForest(g)
		return forest
	})
	s.star = sync.OnceValue(func() *spec.Star {
		star, _ := spec.RecognizeStar(g)
		return star
	})
	s.largestClique = sync.OnceValue(func() (size int) {
		for i := 1; i <= s.forest().T(); i++ {
			size = max(size, len(s.forest().C(i)))
		}
		return size
	})
	s.merged = sync.OnceValue(func() *exact.MergeTable { return mergeAll(s.forest(), spec.Unrestricted) })
	s.mergedConnected = sync.OnceValue(func() *exact.MergeTable { return mergeAll(s.forest(), spec.Connected) })
	wholeSteps := max(r.steps, Moderate.reach().steps) // one table serves every k
	s.inWholeTableReach = sync.OnceValue(func() bool { return estimate.Theorem2(s.tree(), g.N(), wholeSteps) <= wholeSteps })
	s.relabelled = sync.OnceValue(s.relabel)
	s.union = sync.OnceValue(s.checkUnion)
	return s
}

func mergeAll(f *spec.Forest, variant spec.Variant) *exact.MergeTable {
	return must(exact.NewMergeTable(f, f.Graph().N(), exact.MergeOptions{Variant: variant}))
}

// A Case is an instance made ready for claims, which share its reference
// answers. It is for one goroutine.
type Case struct {
	*subject
	k   int
	eps spec.Epsilon

	inOracleReach    func() bool
	optima           func() []spec.Solution // every optimum, up to twins
	optimum          func() answer
	connectedOptimum func() answer
	inTableReach     func() bool
	table            func() *exact.Theorem2Table
	recurrence       func() error // several claims conclude that it is optimal
	greedy           func() answer
}

// NewCase prepares an instance. It fails unless 0 ≤ k ≤ n.
func NewCase(in Instance, effort Effort) (*Case, error) {
	if in.Graph == nil {
		return nil, errors.New("the instance has no graph")
	}
	if err := in.Graph.CheckK(in.K); err != nil {
		return nil, err
	}
	return newSubject(in.Graph, effort.reach()).at(in.K, in.Eps), nil
}

// At returns the case with another k, which shares all that depends on the
// graph alone. It fails unless 0 ≤ k ≤ n.
func (c *Case) At(k int) (*Case, error) {
	if err := c.g.CheckK(k); err != nil {
		return nil, err
	}
	return c.at(k, c.eps), nil
}

func (s *subject) at(k int, eps spec.Epsilon) *Case {
	c := &Case{subject: s, k: k, eps: eps}
	c.inOracleReach = sync.OnceValue(func() bool { return oracle.TwinVectors(s.g, k) <= s.vectors })
	c.optima = sync.OnceValue(func() []spec.Solution { return must(oracle.TwinOptima(s.g, k, spec.Unrestricted)) })
	c.optimum = sync.OnceValue(func() answer {
		if c.inOracleReach() {
			return c.reference("the oracle", c.optima()[0])
		}
		return c.reference("the merge", must(s.merged().Solution(k)))
	})
	c.connectedOptimum = sync.OnceValue(func() answer {
		if c.inOracleReach() {
			return c.judge("the oracle", spec.Connected)(oracle.TwinOptimum(s.g, k, spec.Connected))
		}
		return c.judge("the merge", spec.Connected)(s.mergedConnected().Solution(k))
	})
	c.inTableReach = sync.OnceValue(func() bool { return estimate.Theorem2(s.tree(), k, s.steps) <= s.steps })
	c.table = sync.OnceValue(func() *exact.Theorem2Table { return must(exact.NewTheorem2Table(s.tree(), k)) })
	c.recurrence = sync.OnceValue(c.checkRecurrence)
	c.greedy = sync.OnceValue(func() answer { return c.run("the greedy")(approx.Greedy(s.star(), k)) })
	return c
}

func (c *Case) r() int { return starchoice.R(c.star(), c.k) }

// edgesOfC0 returns E(C0).
func (c *Case) edgesOfC0() int { return starchoice.Choose2(c.star().Size(0)) }

// tightEps returns the ε for which r = δ, the least that Lemma 3 covers.
func (c *Case) tightEps() spec.Epsilon { return must(spec.NewEpsilon(1, max(c.r(), 1)+1)) }

// epsilons returns an ε on each side of r = δ, and the instance's own.
func (c *Case) epsilons() []spec.Epsilon {
	all := []spec.Epsilon{c.tightEps(), must(spec.NewEpsilon(1, c.r()+2))}
	if !c.eps.IsZero() {
		all = append(all, c.eps)
	}
	return all
}
