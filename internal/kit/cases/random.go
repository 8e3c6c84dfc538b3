package cases

import (
	"errors"
	"math"
	"math/rand/v2"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/spec"
)

// generalN is the most vertices in a random graph that is no forest of cliques.
const generalN = 16

// draw returns the i-th random case. The bound on its size rises geometrically
// with i, up to the largest allowed.
func (p *Plan) draw(i int) (*judge.Case, error) {
	rng := rand.New(rand.NewPCG(p.size.Seed, uint64(i)))
	low := float64(min(max(SmallN+1, p.rules.MinK), p.size.MaxN))
	n := int(math.Round(low * math.Pow(float64(p.size.MaxN)/low, float64(i+1)/float64(p.random))))

	for p.rules.MaxK.For(n) < p.rules.MinK {
		n++
	}
	if g, k := p.tricky(rng, n); g != nil {
		if c, err := p.rules.Pose(Scramble(g, k, rng.Uint64())); !errors.Is(err, judge.ErrUnfair) {
			return c, err
		}
	}
	// This is connected and has n vertices, so it is fair under any rules.
	g, err := gen.Random(p.rules.Class.OfCliques(), n, rng.Uint64())
	if err != nil {
		return nil, err
	}
	return p.rules.Pose(Scramble(g, p.rules.MinK+rng.IntN(p.rules.MaxK.For(n)-p.rules.MinK+1), rng.Uint64()))
}

// tricky usually draws a graph of at most n vertices from the families that the
// fuzzers use. Otherwise it returns nil.
func (p *Plan) tricky(rng *rand.Rand, n int) (*spec.Graph, int) {
	var g *spec.Graph
	switch roll := rng.IntN(6); {
	case roll < 2:
		return nil, 0
	case p.rules.Class == gen.Any && roll < 4:
		g = General(rng, n)
	case p.rules.Class == gen.Any && roll == 4 && n > 1:
		g = gen.Union(p.shape(rng, n/2).Graph(), p.shape(rng, n-n/2).Graph())
	default:
		shape := p.shape(rng, n)
		low, high := shape.HardKs()
		return shape.Graph(), low + rng.IntN(high-low+1)
	}
	return g, rng.IntN(g.N() + 1)
}

func (p *Plan) shape(rng *rand.Rand, maxN int) gen.Shape {
	return gen.Decode(Bytes(rng), p.rules.Class.OfCliques()).Shape.Trim(maxN)
}

// Bytes returns random input for the decoders, long enough for any family.
func Bytes(rng *rand.Rand) []byte {
	data := make([]byte, 72)
	for i := range data {
		data[i] = byte(rng.Uint32())
	}
	return data
}

// General returns a graph with independent edges, of at most maxN ≥ 1 vertices
// and within the oracle's easy reach.
func General(rng *rand.Rand, maxN int) *spec.Graph {
	n := min(SmallN+1+rng.IntN(generalN-SmallN), maxN)
	density := 1 + rng.IntN(7)
	var edges [][2]int
	for v := range n {
		for u := range v {
			if rng.IntN(8) < density {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return gen.MustGraph(n, edges)
}
