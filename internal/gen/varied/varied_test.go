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

func TestExtremesHaveTheClassAndSizeAsked(t *testing.T) {
	for _, class := range classes {
		for n := LeastExtreme; n < 50; n++ {
			for _, next := range Extremes(gen.Rand(uint64(n)), class, n) {
				if g := next(); g.N() != n || !class.Has(g.Graph) {
					t.Errorf("%s of class %s, asked for %d vertices, is %v", g.Kind, class, n, gen.Edges(g.Graph))
				}
			}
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
