package cases

import (
	"context"
	"iter"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/gen/varied"
	"github.com/dks/dks/internal/kit/judge"
)

// A stage is the generated cases for one range of sizes.
type stage struct {
	least, most int  // vertices
	cases       int  // in all
	perGraph    int  // values of k
	extremes    bool // it has the extreme graphs of its largest size
}

// standard has a stage for about each doubling. An extreme graph of each largest
// size takes its measure just past a power of two.
var standard = []stage{
	{4, 7, 100, 2, false},
	{8, 12, 600, 3, false},
	{13, 24, 1100, 3, true},
	{25, 42, 1100, 4, true},
	{43, 76, 1000, 4, true},
	{77, 150, 1000, 5, true},
	{151, 256, 600, 5, false},
	{257, DefaultMaxN, 500, 5, true},
	{513, 560, 120, 3, true},
	{1025, 1100, 120, 3, true},
	{2049, 2200, 24, 3, true},
	{4097, 4400, 24, 3, true},
	{8193, MaxN, 24, 3, true},
}

// stagesFor cuts the standard stages to the sizes that are allowed and have a fair k.
// The last one always reaches maxN.
func stagesFor(rules judge.Rules, maxN int) []stage {
	least := 1
	for rules.MaxK.For(least) < rules.MinK || rules.NoIsolated && least < 2 {
		least++
	}
	var stages []stage
	for _, s := range standard {
		last := s.most >= maxN
		if last {
			s.least, s.most, s.extremes = min(s.least, maxN), maxN, true
		}
		if s.least = max(s.least, least); s.least <= s.most {
			stages = append(stages, s)
		}
		if last {
			break
		}
	}
	return stages
}

// patience is how many graphs in a row may give no case before a stage falls
// back on one that must.
const patience = 30

// all yields exactly s.cases cases, unless it ends with an error.
func (s stage) all(c *chooser) iter.Seq2[Named, error] {
	return func(yield func(Named, error) bool) {
		left, barren := s.cases, 0
		if left == 0 {
			return
		}
		for d := range s.draws(c) {
			// A short run spends its few cases on more graphs.
			count := min(s.perGraph, left, 1+s.cases/8)
			chosen, err := c.pose(context.Background(), d, count)
			if barren++; len(chosen) == 0 && err == nil && barren >= patience {
				chosen, err = s.lastResort(c)
			}
			if err != nil {
				yield(Named{}, err)
				return
			}
			for _, named := range chosen {
				barren = 0
				if left--; !yield(named, nil) || left == 0 {
					return
				}
			}
		}
	}
}

// draws yields without end. The extreme graphs come first, between others.
func (s stage) draws(c *chooser) iter.Seq[draw] {
	usual := func() draw {
		n := s.least + c.rng.IntN(s.most-s.least+1)
		d := draw{next: varied.Kind(c.rng, c.rules.Class, n), tries: 1}
		if n <= DefaultMaxN && c.rng.IntN(4) > 0 {
			d.tries = min(2+150/n, 8) // small graphs are cheap, and peeling seldom fails on them
		}
		return d
	}
	return func(yield func(draw) bool) {
		if s.extremes && s.most >= varied.LeastExtreme {
			for _, next := range varied.Extremes(c.rng, c.rules.Class, s.most) {
				if !yield(usual()) || !yield(draw{next, 1 + 3*int(flag(s.most <= DefaultMaxN)), true}) {
					return
				}
			}
		}
		for yield(usual()) {
		}
	}
}

// lastResort poses a tree of cliques of the largest size, which is fair under any valid rules.
func (s stage) lastResort(c *chooser) ([]Named, error) {
	g, err := gen.Random(c.rules.Class.OfCliques(), s.most, c.rng.Uint64())
	if err != nil {
		return nil, err
	}
	posed, err := c.rules.PoseFully(context.Background(), Scramble(g, c.rules.MinK, c.rng.Uint64()))
	return []Named{{"random", string(gen.Tree), posed}}, err
}
