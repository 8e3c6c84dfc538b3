package claimtest

import (
	"flag"
	"hash/crc32"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/proofs"
	"github.com/dks/dks/spec"
)

// Seeds returns an input from each of the decoder's families, so that plain go
// test runs a native target too.
func Seeds() [][]byte {
	seeds := gen.Inputs(32)
	for family, input := range seeds {
		seeds[family] = append([]byte{byte(family)}, input...)
	}
	return seeds
}

// FuzzAll makes f a native target for the claims together.
func FuzzAll(f *testing.F, claims ...proofs.Claim) {
	tallies := make([]Tally, len(claims))
	fuzz(f, Seeds(), func(data []byte) (bool, error) { return true, CheckAll(data, claims, tallies) })
	for i, claim := range claims {
		logSeeds(f, claim, tallies[i])
	}
}

// eliminationShare is how many inputs there are to each one on which CheckAll
// runs elimination's claims, which cost several times as much as all the others.
const eliminationShare = 128

// CheckAll runs the claims on a fuzzer's input, and counts each in its tally.
// Elimination's run on a share of the inputs, and there on a second graph too.
func CheckAll(data []byte, claims []proofs.Claim, tallies []Tally) error {
	instances := []proofs.Instance{Instance(gen.Decode(data, gen.Tree))}
	inShare := crc32.ChecksumIEEE(data)%eliminationShare == 0
	if inShare {
		g, k := DecodeAny(data)
		instances = append(instances, proofs.Instance{Graph: g, K: k})
	}
	for at, in := range instances {
		c := must(proofs.NewCase(in, proofs.Quick))
		for i, claim := range claims {
			if at > 0 && !OnAnyGraph(claim) || !inShare && strings.HasPrefix(claim.ID, "elimination") {
				continue
			}
			outcome, err := check(claim, in, c)
			if tallies[i].Count(outcome); err != nil {
				return err
			}
		}
	}
	return nil
}

// OnAnyGraph reports whether a claim speaks of graphs outside the paper's class.
func OnAnyGraph(claim proofs.Claim) bool { return claim.Hypothesis() == "any graph" }

// Fuzz makes f the native target of one claim. An input that leaves the claim
// undecided is skipped, not passed.
func Fuzz(f *testing.F, claim proofs.Claim) {
	var tally Tally
	fuzz(f, Seeds(), func(data []byte) (bool, error) {
		outcome, err := SteerInput(claim, data)
		return tally.Count(outcome), err
	})
	logSeeds(f, claim, tally)
}

// SteerInput is what a claim's native target does with an input.
func SteerInput(claim proofs.Claim, data []byte) (proofs.Outcome, error) {
	outcome, err := Steer(claim, gen.Decode(data, gen.Tree))
	if err != nil || !OnAnyGraph(claim) {
		return outcome, err
	}
	g, k := DecodeAny(data)
	if second, err := SteerGraph(claim, g, k); decides(second) {
		return second, err
	}
	return outcome, nil
}

// Refute makes f a native target that hunts for a counterexample to one claim,
// from an empty corpus.
func Refute(f *testing.F, claim proofs.Claim) {
	fuzz(f, nil, func(data []byte) (bool, error) { return true, AtEveryK(claim, data) })
}

// AtEveryK tries an input's graph at every k, since a fault may show at just one.
func AtEveryK(claim proofs.Claim, data []byte) error {
	in := Instance(gen.Decode(data, gen.Tree))
	c := must(proofs.NewCase(in, proofs.Quick))
	for in.K = range in.Graph.N() + 1 {
		if _, err := check(claim, in, must(c.At(in.K))); err != nil {
			return err
		}
	}
	return nil
}

func fuzz(f *testing.F, seeds [][]byte, run func([]byte) (decided bool, err error)) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	// Go minimises each input that reaches new code, for up to a minute, and that
	// would take most of the time. Its first few tries cut off the spare bytes. The
	// rest seldom help, since each byte has its place. Failures go to Shrink instead.
	DefaultFlag(f, "test.fuzzminimizetime", "12x")
	// The heap is tiny, so by default the collector would run every few instances.
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	f.Fuzz(func(t *testing.T, data []byte) {
		decided, err := run(data)
		if err != nil {
			t.Fatal(Shrink(data, err, func(data []byte) error { _, err := run(data); return err }))
		}
		if !decided {
			t.Skip("undecided")
		}
	})
}

// Shrink returns the failure of a smaller input, if it finds one within a second.
// In the decoders a lower byte means a smaller size.
func Shrink(data []byte, failure error, run func([]byte) error) error {
	data = slices.Clone(data)
	deadline := time.Now().Add(time.Second) // the fuzzer allows an input ten
	for shrunk := true; shrunk; {
		shrunk = false
		for at, was := range data {
			for lower := byte(0); lower < min(was, 32) && time.Now().Before(deadline); lower++ {
				data[at] = lower
				if err := run(data); err != nil {
					failure, was, shrunk = err, lower, true
				}
			}
			data[at] = was
		}
	}
	return failure
}

// DefaultFlag sets a flag until the test ends, unless the user has set it.
func DefaultFlag(t testing.TB, name, value string) {
	chosen := false
	flag.Visit(func(f *flag.Flag) { chosen = chosen || f.Name == name })
	if chosen {
		return
	}
	f := flag.Lookup(name)
	before := f.Value.String()
	if err := f.Value.Set(value); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.Value.Set(before) })
}

// logSeeds is silent under -fuzz, where other processes run the inputs.
func logSeeds(f *testing.F, claim proofs.Claim, tally Tally) {
	if tally != (Tally{}) {
		f.Logf("%s: %v", claim.ID, tally)
	}
}

// DecodeAny turns any bytes into a graph of up to 24 vertices, and a k. The first
// byte gives k. Each three after it add a vertex: a twin of an earlier one, with
// or without an edge to it, or a vertex with a few neighbours, or with many.
//
// Users keep fuzz corpora, so what an input means must never change.
func DecodeAny(data []byte) (g *spec.Graph, k int) {
	if len(data) == 0 {
		return gen.MustGraph(0, nil), 0
	}
	var edges [][2]int
	n := min(1+(len(data)-1)/3, 24)
	for v := 1; v < n; v++ {
		kind, a, b := data[3*v-2]%8, int(data[3*v-1]), int(data[3*v])
		var ends []int
		switch kind {
		case 0, 1:
			for _, e := range edges {
				if at := slices.Index(e[:], a%v); at >= 0 {
					ends = append(ends, e[1-at])
				}
			}
			ends = append(ends, []int{a % v}[:kind]...)
		case 7:
			for u := range min(v, 16) {
				if (a<<8|b)>>u&1 == 1 {
					ends = append(ends, v-1-u)
				}
			}
		default:
			ends = []int{a % v, b % v, (a + b) % v}[:kind/2]
		}
		slices.Sort(ends)
		for _, u := range slices.Compact(ends) {
			edges = append(edges, [2]int{u, v})
		}
	}
	return gen.MustGraph(n, edges), int(data[0]) % (n + 1)
}
