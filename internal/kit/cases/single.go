package cases

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/gen/varied"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/spec"
)

// usersKs is how many values of k the kit picks for a user's graph, and
// usersCells bounds n·k there, since the reference's tables grow with it.
const (
	usersKs    = 12
	usersCells = 20_000_000
)

// OfGraph returns cases for a user's graph under its own numbers, one for each
// k. If there are no ks, it picks up to 12 that the reference solves in about a
// second each, and lists them in rising order.
func OfGraph(ctx context.Context, rules judge.Rules, name string, g *spec.Graph, ks []int, seed uint64) ([]Named, error) {
	pose := func() ([]*judge.Case, error) { return poseEach(ctx, rules, g, ks) }
	if len(ks) == 0 {
		pose = func() ([]*judge.Case, error) { return poseChosen(ctx, rules, g, seed) }
	}
	solved, err := pose()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	named := make([]Named, len(solved))
	for i, c := range solved {
		named[i] = Named{name, name, c}
	}
	return named, nil
}

func poseEach(ctx context.Context, rules judge.Rules, g *spec.Graph, ks []int) ([]*judge.Case, error) {
	ref, err := rules.Reference(ctx, g, slices.Max(ks), judge.Full)
	if err != nil {
		return nil, err
	}
	solved, edges := make([]*judge.Case, len(ks)), gen.Edges(g)
	for i, k := range ks {
		if solved[i], err = ref.Pose(ctx, judge.Input{N: g.N(), Edges: edges, K: k}); err != nil {
			return nil, fmt.Errorf("k=%d: %w", k, err)
		}
	}
	return solved, nil
}

func poseChosen(ctx context.Context, rules judge.Rules, g *spec.Graph, seed uint64) ([]*judge.Case, error) {
	c := newChooser(rules, seed)
	reason := fmt.Errorf("%w: the reference solves no k of the graph quickly; name the k that you want", judge.ErrUnfair)
	// A graph that is too wide for its larger k may still be solved for the smaller.
	for high := min(rules.MaxK.For(g.N()), max(usersCells/max(g.N(), 1), rules.MinK, usersKs)); ; high /= 4 {
		t, err := tableUpTo(ctx, rules, g, high, judge.Modest)
		var pool []candidate
		if err == nil {
			pool, err = c.candidates(ctx, t, usersKs)
		}
		switch {
		case err != nil && !errors.Is(err, spec.ErrLimit):
			return nil, err
		case len(pool) >= usersKs/2 || len(pool) > 0 && high/4 < max(rules.MinK, usersKs/2):
			picked := c.pick(pool, usersKs, false)
			slices.SortFunc(picked, func(a, b *judge.Case) int { return a.K - b.K })
			return picked, nil
		case high/4 < max(rules.MinK, 2):
			return nil, reason
		}
	}
}

// Draw returns one generated case, of a size on a log scale up to maxN. It
// returns nil if the seed gives none that is fair.
func Draw(rules judge.Rules, maxN int, seed uint64) (*judge.Case, error) {
	c := newChooser(rules, seed)
	chosen, err := c.pose(context.Background(), draw{next: kindUpTo(c.rng, rules, maxN), tries: 2}, 3)
	if len(chosen) == 0 {
		return nil, err
	}
	return chosen[c.rng.IntN(len(chosen))].Case, nil
}

// kindUpTo draws a kind of graph, now and then an extreme one, whose size is on a log scale.
func kindUpTo(rng *rand.Rand, rules judge.Rules, maxN int) varied.Source {
	n := 4 + 4*varied.Scale(rng, 1, maxN/4) - rng.IntN(4)
	n = min(max(n, rules.MinK+rng.IntN(8)), maxN)
	if n >= varied.LeastExtreme && rng.IntN(8) == 0 {
		return varied.Extremes(rng, rules.Class, n)[0]
	}
	return varied.Kind(rng, rules.Class, n)
}
