package varied

import (
	"testing"

	"github.com/dks/dks/internal/gen"
)

var classes = []gen.Class{gen.Tree, gen.Path, gen.Star, gen.Any}

func TestEveryKindKeepsItsClassAndSize(t *testing.T) {
	for _, class := range classes {
		for _, k := range kinds(class) {
			for seed := range 120 {
				n := 1 + seed%30 + seed/110*100
				g := k.build(dice{gen.Rand(uint64(seed))}, n)
				if !class.Has(g) || g.N() > n || class != gen.Any && k.name != "uniform" && k.name != "magnified" && g.N() != n {
					t.Fatalf("%s of class %s with seed %d: asked for %d vertices, got %d: %v", k.name, class, seed, n, g.N(), gen.Edges(g))
				}
			}
		}
	}
}

func TestExtremesHaveTheSizeAsked(t *testing.T) {
	for n := LeastExtreme; n < 50; n++ {
		count := 0
		for g := range Extremes(gen.Rand(0), gen.Any, n) {
			if count++; g.N() != n {
				t.Errorf("%s has %d vertices, not %d", g.Kind, g.N(), n)
			}
		}
		if count != len(extremes) {
			t.Errorf("%d of %d extremes have %d vertices", count, len(extremes), n)
		}
	}
}

func TestScaleFavoursNoDoubling(t *testing.T) {
	rng, below := gen.Rand(0), map[int]int{}
	for range 8000 {
		x := Scale(rng, 1, 255)
		for limit := 1; limit <= 256; limit *= 2 {
			if x < limit {
				below[limit]++
			}
		}
	}
	for limit := 2; limit <= 256; limit *= 2 {
		if share := below[limit] - below[limit/2]; share < 850 || share > 1150 {
			t.Errorf("%d of 8000 draws are from %d to %d", share, limit/2, limit-1)
		}
	}
}
