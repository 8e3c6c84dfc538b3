package exact

import (
	"math"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// The meter adds one to the length of each row, and so counts a step twice at most.
func TestTheMergeForeseesTheStepsOfEachPart(t *testing.T) {
	for seed := range uint64(5) {
		g, _ := gen.Random(gen.Tree, 200, seed)
		f, _ := spec.RecognizeForest(g)
		table, _, err := planMerge(f, g.N(), MergeOptions{})
		if err != nil {
			t.Fatal(err)
		}
		table.allocate()
		for i := range table.parts {
			p, m := &table.parts[i], &meter{credit: math.MaxInt}
			p.fill(g.N(), m)
			if spent := float64(math.MaxInt - m.credit); spent > 2*p.steps(g.N()) {
				t.Fatalf("seed %d, part %d: took %v steps, and foresaw %v", seed, i, spent, p.steps(g.N()))
			}
		}
	}
}
