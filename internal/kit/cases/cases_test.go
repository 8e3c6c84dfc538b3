package cases

import (
	"reflect"
	"slices"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/proofs"
	"github.com/dks/dks/spec"
)

func all(t *testing.T, rules judge.Rules, size Size) (list []Named) {
	t.Helper()
	plan, err := NewPlan(rules, size)
	if err != nil {
		t.Fatal(err)
	}
	for c, err := range plan.All() {
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, c)
	}
	if len(list) != plan.Len() {
		t.Fatalf("%d cases, but Len is %d", len(list), plan.Len())
	}
	return list
}

func TestGraphCounts(t *testing.T) {
	for class, want := range map[gen.Class][]int{
		gen.Tree: {1, 1, 2, 4, 9, 22, 55},
		gen.Path: {1, 1, 2, 4, 9, 21, 51},
		gen.Any:  {1, 2, 4, 11, 34, 156, 1044},
	} {
		for i, count := range want {
			if got := len(Graphs(class, i+1)); got != count {
				t.Errorf("%s has %d graphs on %d vertices, want %d", class, got, i+1, count)
			}
		}
	}
}

func TestEachClassMeetsTheWidths(t *testing.T) {
	for _, class := range []gen.Class{gen.Path, gen.Star} {
		list := all(t, judge.Rules{Class: class}, Size{MaxN: 400})
		for _, n := range []int{63, 64, 65, 127, 128, 129, 255, 256, 257} {
			if !slices.ContainsFunc(list, func(c Named) bool { return c.N == n && c.Name != "random" }) {
				t.Errorf("%s has no trap of %d vertices", class, n)
			}
		}
		for _, bits := range []int{8, 15, 16} {
			if !slices.ContainsFunc(list, func(c Named) bool { return c.Optimum>>bits == 1 && c.Name != "random" }) {
				t.Errorf("%s has no trap with an optimum just over %d bits", class, bits)
			}
		}
	}
}

func TestEveryCounterexampleIsATrap(t *testing.T) {
	traps := Traps(MaxN)
	for _, claim := range proofs.Ledger() {
		want := claim.Counterexample
		if want != nil && !slices.ContainsFunc(traps, func(trap Trap) bool {
			return proofs.Instance{Graph: trap.Graph, K: trap.Ks[0], Eps: want.Eps}.String() == want.String()
		}) {
			t.Errorf("no trap for %s", claim.ID)
		}
	}
}

func TestPlansKeepTheirBounds(t *testing.T) {
	for _, class := range []gen.Class{gen.Tree, gen.Path, gen.Star, gen.Any} {
		for _, bounds := range [][2]int{{0, 2}, {2, 2}, {3, 5}, {9, 9}, {12, 30}} {
			rules := judge.Rules{Class: class, MinK: bounds[0], Variant: spec.Connected, NoIsolated: true}
			if class == gen.Any && bounds[1] == 9 {
				continue // listing all graphs once is enough
			}
			for _, c := range all(t, rules, Size{MaxN: bounds[1]}) {
				if c.K < bounds[0] || c.N > bounds[1] || c.N < 2 || !class.Has(c.Graph) {
					t.Fatalf("%s within %v has the case %+v", class, bounds, c.Input)
				}
			}
		}
	}
}

func TestTheSeedFixesTheRun(t *testing.T) {
	run := func(seed uint64) []Named { return all(t, judge.Rules{Class: gen.Tree}, Size{20, 60, seed}) }
	if !reflect.DeepEqual(run(1), run(1)) || reflect.DeepEqual(run(1), run(2)) {
		t.Error("runs must be equal exactly when their seeds are")
	}
}

func TestCasesSetsTheLength(t *testing.T) {
	for _, length := range []int{30, 1500} {
		list := all(t, judge.Rules{Class: gen.Tree}, Size{MaxN: 20, Cases: length})
		trap := func(c Named) bool { return c.Name != "small" && c.Name != "random" }
		if len(list) != length || list[0].Name != "small" || !slices.ContainsFunc(list, trap) || list[length-1].Name != "random" {
			t.Errorf("a run of %d has %d cases, or lacks a stage", length, len(list))
		}
	}
}
