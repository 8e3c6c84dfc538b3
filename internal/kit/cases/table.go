package cases

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/gen/varied"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/spec"
)

// A table is the reference on one graph, for the fair sizes from low to high.
type table struct {
	*judge.Reference
	g         *spec.Graph
	edges     [][2]int
	variant   spec.Variant
	low, high int
	peeled    []int
}

// The merge may take this much on a generated graph, and more on one of the few that are dear.
var (
	usualMerge = exact.Cost{Steps: 2e7, Bytes: 64 << 20}
	dearMerge  = exact.Cost{Steps: 1e9, Bytes: 256 << 20}
)

// newTable prepares a generated graph, for as large a k as is quick to solve. It
// fails with [judge.ErrUnfair] if that leaves none.
func newTable(ctx context.Context, rules judge.Rules, g *spec.Graph, dear bool) (*table, error) {
	effort, limit := judge.Quick, usualMerge
	if dear {
		effort, limit = judge.Modest, dearMerge
	}
	high := rules.MaxK.For(g.N())
	if forest, err := spec.RecognizeForest(g); err == nil {
		for ; high > 0; high = high * 3 / 4 {
			cost, err := exact.MergeCost(forest, high, exact.MergeOptions{Variant: rules.Variant})
			if err == nil && cost.Steps <= limit.Steps && cost.Bytes <= limit.Bytes {
				break
			}
		}
	} else if g.N() > 2*largestK {
		high = min(high, largestK)
	}
	return tableUpTo(ctx, rules, g, high, effort)
}

var errNoK = fmt.Errorf("%w: no k of the graph is allowed", judge.ErrUnfair)

// largestK keeps elimination's tables small on a graph of thousands of vertices.
const largestK = 600

func tableUpTo(ctx context.Context, rules judge.Rules, g *spec.Graph, high int, effort judge.Effort) (*table, error) {
	if high < rules.MinK {
		return nil, errNoK
	}
	ref, err := rules.Reference(ctx, g, high, effort)
	return &table{ref, g, gen.Edges(g), rules.Variant, rules.MinK, high, peeled(g)}, err
}

// filled reports whether the optima are known without a search.
func (t *table) filled() bool {
	_, known := t.Value(0)
	return known
}

// value is negative where the optimum is not known.
func (t *table) value(k int) int {
	if value, known := t.Value(k); known && value >= 0 {
		return int(value)
	}
	return -1
}

// beatsPeeling reports whether k vertices with so many edges are better than those that peeling leaves.
func (t *table) beatsPeeling(k, edges int) bool { return t.peeled != nil && edges > t.peeled[k] }

// peelingFails reports whether some optimum in the table beats peeling.
func (t *table) peelingFails() bool {
	for k := t.low; k <= t.high; k++ {
		if t.beatsPeeling(k, t.value(k)) {
			return true
		}
	}
	return false
}

// sizes draws so many values of k, or all if there are no more, in rising order.
// They lie anywhere, near either end, where peeling fails, and beside the jumps:
// the places where a vertex adds more edges than the one before it did.
func (t *table) sizes(rng *rand.Rand, count int) []int {
	var all, jumps, subtle []int
	for k := t.low; k <= t.high; k++ {
		all = append(all, k)
		if t.value(k-2) >= 0 && t.value(k)-t.value(k-1) > t.value(k-1)-t.value(k-2) {
			jumps = append(jumps, k)
		}
		if t.beatsPeeling(k, t.value(k)) {
			subtle = append(subtle, k)
		}
	}
	if len(all) <= count {
		return all
	}
	ks := []int{t.high - varied.Scale(rng, 0, min(2, len(all)-1))}
	for len(ks) < count {
		k := all[rng.IntN(len(all))]
		switch roll := rng.IntN(12); {
		case roll < 2:
			k = varied.Scale(rng, min(max(t.low, 3), t.high), t.high)
		case roll == 2:
			k = t.high - varied.Scale(rng, 0, len(all)-1)
		case roll >= 7 && len(subtle) > 0:
			k = subtle[rng.IntN(len(subtle))]
		case roll < 5 && len(jumps) > 0:
			k = max(jumps[rng.IntN(len(jumps))]-rng.IntN(2), t.low)
		}
		if !slices.Contains(ks, k) {
			ks = append(ks, k)
		}
	}
	slices.Sort(ks)
	return ks
}

// pose solves those of the rising sizes that are fair and within reach. A search
// is hardest in the middle, so it works in from each end until it has failed too often.
func (t *table) pose(ctx context.Context, ks []int) ([]*judge.Case, error) {
	var solved []*judge.Case
	middle, _ := slices.BinarySearch(ks, t.g.N()*2/3)
	upper := slices.Clone(ks[middle:])
	slices.Reverse(upper)
	for _, side := range [][]int{ks[:middle], upper} {
		// Where only connected sets count, one size says less of the next.
		tries := 1 + int(flag(t.variant == spec.Connected))
		for ; len(side) > 0 && tries > 0; side = side[1:] {
			c, err := t.Pose(ctx, judge.Input{N: t.g.N(), Edges: t.edges, K: side[0]})
			switch {
			case err == nil:
				solved = append(solved, c)
			case errors.Is(err, spec.ErrLimit):
				tries--
			case !errors.Is(err, judge.ErrUnfair):
				return nil, err
			}
		}
	}
	return solved, nil
}
