// Package cases chooses the instances that a solver is tested on: every small
// graph, then the errata and the traps, then random ones.
package cases

import (
	"errors"
	"fmt"
	"iter"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/judge"
)

const (
	// DefaultMaxN is the size of the largest graph, unless the user sets another.
	DefaultMaxN = 300
	// MaxN is the largest size that the user may set.
	MaxN = 10000
	// MaxCases is the longest run that the user may ask for.
	MaxCases = 1_000_000_000
	// standardRandom is the number of random cases in the standard run.
	standardRandom = 300
)

// A Size says how much to run.
type Size struct {
	MaxN  int
	Cases int // in all; 0 means the standard run
	Seed  uint64
}

// Validate fails if the size is out of range or leaves no case under the rules.
func (s Size) Validate(rules judge.Rules) error {
	switch {
	case s.MaxN < 1 || s.MaxN > MaxN:
		return fmt.Errorf("the largest n must be between 1 and %d, not %d", MaxN, s.MaxN)
	case rules.MinK < 0 || rules.MinK > s.MaxN:
		return fmt.Errorf("the least k must be between 0 and the largest n, %d, not %d", s.MaxN, rules.MinK)
	case rules.MaxK.For(s.MaxN) < rules.MinK:
		return fmt.Errorf("no k is at least %d and at most %v, where n is at most %d", rules.MinK, rules.MaxK, s.MaxN)
	case s.Cases < 0 || s.Cases > MaxCases:
		return fmt.Errorf("the number of cases must be between 1 and %d, not %d", MaxCases, s.Cases)
	case rules.NoIsolated && s.MaxN < 2:
		return errors.New("the input format lists only edges, so the largest n must be at least 2")
	}
	return nil
}

// A Named case says where it came from.
type Named struct {
	Name   string
	Family string // a plain word for the kind of graph, shared by many cases
	*judge.Case
}

// A Plan is the cases of one run.
type Plan struct {
	rules  judge.Rules
	size   Size
	fixed  []Named
	random int
}

// NewPlan lists the cases that are fair under the rules. A run longer than the
// standard one has more random cases; a shorter one is an even sample of it.
func NewPlan(rules judge.Rules, size Size) (*Plan, error) {
	if err := size.Validate(rules); err != nil {
		return nil, err
	}
	p := &Plan{rules: rules, size: size}
	rng := gen.Rand(size.Seed)
	for n := 1; n <= min(SmallN, size.MaxN); n++ {
		for _, g := range Graphs(rules.Class, n) {
			for k := range n + 1 {
				if err := p.add("small", "small", Scramble(g, k, rng.Uint64())); err != nil {
					return nil, err
				}
			}
		}
	}
	for _, trap := range Traps(size.MaxN) {
		for _, k := range trap.Ks {
			if err := p.add(trap.Name, "trap", trap.Input(k, size.Seed)); err != nil {
				return nil, err
			}
		}
	}
	p.random = max(standardRandom, size.Cases-len(p.fixed))
	if size.Cases == 0 {
		p.size.Cases = len(p.fixed) + p.random
	}
	return p, nil
}

func (p *Plan) add(name, family string, in judge.Input) error {
	c, err := p.rules.Pose(in)
	if errors.Is(err, judge.ErrUnfair) {
		return nil
	}
	if err == nil {
		p.fixed = append(p.fixed, Named{name, family, c})
	}
	return err
}

// Len returns the number of cases.
func (p *Plan) Len() int { return p.size.Cases }

// All yields the cases in order.
func (p *Plan) All() iter.Seq2[Named, error] {
	return func(yield func(Named, error) bool) {
		whole, taken := int64(len(p.fixed)+p.random), int64(p.Len())
		for i := range taken {
			// The middle of the i-th of equal stretches.
			if !yield(p.at(int((2*i + 1) * whole / (2 * taken)))) {
				return
			}
		}
	}
}

func (p *Plan) at(i int) (Named, error) {
	if i < len(p.fixed) {
		return p.fixed[i], nil
	}
	c, err := p.draw(i - len(p.fixed))
	return Named{"random", "tree", c}, err
}
