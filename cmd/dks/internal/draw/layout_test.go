package draw

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// outside returns how far p lies outside a convex polygon, or 0.
func outside(p point, polygon []point) float64 {
	nearest, inside := math.Inf(1), true
	for i, a := range polygon {
		side := polygon[(i+1)%len(polygon)] - a
		inside = inside && cross(side, p-a) >= 0
		along := max(0, min(1, real((p-a)/side)))
		nearest = min(nearest, cmplx.Abs(a+side*complex(along, 0)-p))
	}
	if inside {
		return 0
	}
	return nearest
}

func randomShape(seed uint64) gen.Shape {
	rng := gen.Rand(seed)
	mostShared, mostPrivate := 1+rng.IntN(6), 1+rng.IntN(12)
	shape := gen.Shape{{Parent: -1, Private: rng.IntN(mostPrivate)}}
	for range rng.IntN(14) {
		shape = append(shape, gen.Clique{Parent: rng.IntN(len(shape)), Intersection: 1 + rng.IntN(mostShared), Private: rng.IntN(mostPrivate)})
	}
	return shape.Valid()
}

// A picture tells the truth if each vertex is inside its own cliques' regions and no others.
func TestRegionsHoldExactlyTheirCliques(t *testing.T) {
	for seed := range uint64(120) {
		g := gen.Union(randomShape(seed).Graph(), randomShape(seed+1000).Trim(8).Graph())
		f, err := spec.RecognizeForest(gen.Shuffle(g, seed))
		if err != nil {
			t.Fatal(err)
		}
		at := layOut(f)
		for v := range at {
			for u := range v {
				if d := cmplx.Abs(at[u] - at[v]); !(d > math.Sqrt2*nodeWidth) {
					t.Fatalf("seed %d: vertices %d and %d are %.2f apart", seed, u, v, d)
				}
			}
		}
		for i := 1; i <= f.T(); i++ {
			members := f.C(i)
			var corners []point
			for _, v := range members {
				corners = append(corners, at[v])
			}
			region := roundedHull(corners, margin)
			for v, p := range at {
				d, member := outside(p, region), slices.Contains(members, v)
				if member && d > 0 || !member && d < nodeWidth/2 {
					t.Fatalf("seed %d: vertex %d (member: %v) is %.2f outside clique %d", seed, v, member, d, i)
				}
			}
		}
	}
}
