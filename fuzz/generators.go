package fuzz

import (
	"errors"
	"iter"
	"slices"

	"github.com/leanovate/gopter"
	"pgregory.net/rapid"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/gen/goptergen"
	"github.com/dks/dks/internal/gen/rapidgen"
	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/shrink"
)

// Rapid returns a generator of solved instances, which rapid can shrink. It uses
// the options Class, Connected, MinK, MaxK and MaxN, and panics if o is not valid.
func Rapid(o Options) *rapid.Generator[Instance] {
	s := must(o.settings())
	recipes := rapidgen.Recipes(s.rules.Class.OfCliques(), s.size.MaxN)
	return rapid.Custom(func(t *rapid.T) Instance {
		if rapid.Bool().Draw(t, "varied") || rapid.Bool().Draw(t, "varied after all") {
			if c := s.drawVaried(t); c != nil {
				return instanceOf(c)
			}
		}
		if s.rules.Class == gen.Any && rapid.Bool().Draw(t, "any graph") {
			g := gen.DecodeGraph(rapid.SliceOfN(rapid.Byte(), 16, 16).Draw(t, "adjacency"))
			return instanceOf(must(s.fit(g, rapid.IntRange(0, g.N()).Draw(t, "k"), rapid.Uint64().Draw(t, "shuffle"))))
		}
		r := recipes.Draw(t, "recipe")
		return instanceOf(must(s.fit(r.Shape.Graph(), r.K, r.Seed)))
	})
}

// drawVaried returns one of the generated cases of [Check], or nil. A smaller
// seed gives no smaller case, so rapid also draws limits on n and k. Those
// seldom bind until it shrinks them, which cuts the case down.
func (s settings) drawVaried(t *rapid.T) *judge.Case {
	// rapid leans towards small numbers, and these sums lean less.
	sum := func(label string, base uint64) (total uint64) {
		for _, term := range rapid.SliceOfN(rapid.Uint64Range(0, 1<<60), 4, 4).Draw(t, label) {
			total = total*base + term
		}
		return total
	}
	mostN, mostK := 1+sum("most vertices", 1), sum("largest k", 1)
	c := must(cases.Draw(s.rules, s.size.MaxN, sum("seed", 0x9e3779b97f4a7c15)))
	if c == nil || mostN >= uint64(c.N) && mostK >= uint64(c.K) {
		return c
	}
	start := 0
	if c.K > 0 {
		start = c.Witness[0]
	}
	g := gen.Induced(c.Graph, gen.BreadthFirst(c.Graph, start)[:min(mostN, uint64(c.N))])
	k := min(int(min(mostK, uint64(c.K))), s.rules.MaxK.For(g.N()))
	cut, err := s.rules.PoseQuickly(judge.Input{N: g.N(), Edges: gen.Edges(g), K: k})
	if errors.Is(err, judge.ErrUnfair) {
		return c
	}
	return must(cut, err)
}

// Gopter returns a generator of [Instance] values, with a shrinker. It uses the
// options Class, Connected, MinK, MaxK and MaxN, and panics if o is not valid.
func Gopter(o Options) gopter.Gen {
	s := must(o.settings())
	recipes := goptergen.Recipes(s.rules.Class.OfCliques(), s.size.MaxN)
	return func(p *gopter.GenParameters) *gopter.GenResult {
		if p.Rng.Intn(4) > 0 {
			if c := must(cases.Draw(s.rules, s.size.MaxN, p.NextUint64())); c != nil {
				return gopter.NewGenResult(instanceOf(c), s.smaller)
			}
		}
		r := recipes(p).Result.(gen.Recipe)
		return gopter.NewGenResult(instanceOf(must(s.fit(r.Shape.Graph(), r.K, r.Seed))), s.smaller)
	}
}

// smaller is a [gopter.Shrinker], and those are untyped.
func (s settings) smaller(value any) gopter.Shrink {
	in := value.(Instance)
	from, err := s.rules.Pose(judge.Input{N: in.N, Edges: in.Edges, K: in.K})
	if err != nil { // a property that edits its instance may leave one that cannot be posed
		return gopter.NoShrink
	}
	var queue []judge.Input
	done := 0
	return func() (any, bool) {
		for {
			// A large graph has too many steps below it to hold, and the first few mostly do.
			if len(queue) == 0 {
				queue = stretch(shrink.Smaller(s.rules, from), done, done+32+done/2)
			}
			if len(queue) == 0 {
				return nil, false
			}
			next := queue[0]
			queue, next.Edges, done = queue[1:], slices.Clone(next.Edges), done+1
			if c, err := s.rules.PoseQuickly(next); !errors.Is(err, judge.ErrUnfair) {
				return instanceOf(must(c, err)), true
			}
		}
	}
}

// stretch collects the items from one place up to another.
func stretch(all iter.Seq[judge.Input], from, to int) (items []judge.Input) {
	at := 0
	for item := range all {
		if at >= from {
			items = append(items, item)
		}
		if at++; at == to {
			break
		}
	}
	return items
}
