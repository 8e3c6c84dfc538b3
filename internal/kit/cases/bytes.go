package cases

import (
	"context"
	"errors"
	"hash/crc64"
	"math/rand/v2"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/judge"
)

// Bytes returns random input for the decoders, long enough for any family.
func Bytes(rng *rand.Rand) []byte {
	data := make([]byte, 72)
	for i := range data {
		data[i] = byte(rng.Uint32())
	}
	return data
}

// fuzzedKs is how many values of k a fuzzer's input asks of its graph.
const fuzzedKs = 4

// FromBytes turns any bytes into a few cases on one generated graph, or into
// none if the graph is unfair or too hard. The bytes take turns to feed the
// graph, the values of k and the numbering, so changing one byte keeps two of
// the three. Nothing here depends on which of several optima the reference finds.
func FromBytes(ctx context.Context, rules judge.Rules, maxN int, data []byte) ([]Named, error) {
	var seeds [3]uint64
	for i := range data {
		seeds[i%3] = crc64.Update(seeds[i%3], crc64.MakeTable(crc64.ECMA), data[i:i+1])
	}
	g := kindUpTo(gen.Rand(seeds[0]), rules, maxN)()
	t, err := newTable(ctx, rules, g.Graph, false)
	if errors.Is(err, judge.ErrUnfair) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	solved, err := t.pose(ctx, t.sizes(gen.Rand(seeds[1]), fuzzedKs))
	named := make([]Named, len(solved))
	for i, c := range solved {
		named[i] = Named{"fuzzed " + g.Kind, g.Family, respell(gen.Rand(seeds[2]+uint64(c.K)), c, nil)}
	}
	return named, err
}
