package fuzz

import (
	"errors"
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
// the options Class, Connected, MinK and MaxN, and panics if o is not valid.
func Rapid(o Options) *rapid.Generator[Instance] {
	s := must(o.settings())
	recipes := rapidgen.Recipes(s.rules.Class.OfCliques(), s.size.MaxN)
	return rapid.Custom(func(t *rapid.T) Instance {
		if s.rules.Class == gen.Any && rapid.Bool().Draw(t, "any graph") {
			g := gen.DecodeGraph(rapid.SliceOfN(rapid.Byte(), 16, 16).Draw(t, "adjacency"))
			return instanceOf(must(s.fit(g, rapid.IntRange(0, g.N()).Draw(t, "k"), rapid.Uint64().Draw(t, "shuffle"))))
		}
		r := recipes.Draw(t, "recipe")
		return instanceOf(must(s.fit(r.Shape.Graph(), r.K, r.Seed)))
	})
}

// Gopter returns a generator of [Instance] values, with a shrinker. It uses the
// options Class, Connected, MinK and MaxN, and panics if o is not valid.
func Gopter(o Options) gopter.Gen {
	s := must(o.settings())
	recipes := goptergen.Recipes(s.rules.Class.OfCliques(), s.size.MaxN)
	return func(p *gopter.GenParameters) *gopter.GenResult {
		r := recipes(p).Result.(gen.Recipe)
		g, k := r.Shape.Graph(), r.K
		if s.rules.Class == gen.Any && p.NextBool() {
			g = cases.General(gen.Rand(r.Seed), s.size.MaxN)
			k = p.Rng.Intn(g.N() + 1)
		}
		return gopter.NewGenResult(instanceOf(must(s.fit(g, k, r.Seed))), s.smaller)
	}
}

// smaller is a [gopter.Shrinker], and those are untyped.
func (s settings) smaller(value any) gopter.Shrink {
	in := value.(Instance)
	var queue []judge.Input
	// A property that edits its instance may leave one that cannot be posed.
	if c, err := s.rules.Pose(judge.Input{N: in.N, Edges: in.Edges, K: in.K}); err == nil {
		queue = slices.Collect(shrink.Smaller(s.rules, c))
	}
	return func() (any, bool) {
		for len(queue) > 0 {
			next := queue[0]
			queue, next.Edges = queue[1:], slices.Clone(next.Edges)
			if c, err := s.rules.Pose(next); !errors.Is(err, judge.ErrUnfair) {
				return instanceOf(must(c, err)), true
			}
		}
		return nil, false
	}
}
