package gen_test

import (
	"slices"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// peels reports whether g shrinks to one vertex by removing those that a rule allows.
// The rule gets the neighbours of all that are left, in order.
func peels(g *spec.Graph, allows func(around map[int][]int, v int) bool) bool {
	around := map[int][]int{}
	for v := range g.N() {
		around[v] = slices.Sorted(g.Neighbors(v))
	}
	for before := -1; len(around) > 1 && len(around) != before; {
		before = len(around)
		for v := range g.N() {
			if neighbors, left := around[v]; left && allows(around, v) {
				for _, u := range neighbors {
					around[u] = without(around[u], v)
				}
				delete(around, v)
			}
		}
	}
	return len(around) <= 1
}

func without(list []int, v int) []int {
	return slices.DeleteFunc(slices.Clone(list), func(u int) bool { return u == v })
}

func hasTwin(around map[int][]int, v int) bool {
	for u := range around {
		if u != v && slices.Equal(without(around[u], v), without(around[v], u)) {
			return true
		}
	}
	return false
}

func degreeAtMost(d int) func(map[int][]int, int) bool {
	return func(around map[int][]int, v int) bool { return len(around[v]) <= d }
}

func leafOrTwin(around map[int][]int, v int) bool { return len(around[v]) <= 1 || hasTwin(around, v) }

// Trees, cographs and distance-hereditary graphs are defined by how they peel.
// For the other families it is only a necessary condition.
func TestEachFamilyPeelsAsItsKindDoes(t *testing.T) {
	for _, c := range []struct {
		family, not gen.Family
		rule        func(map[int][]int, int) bool
	}{
		{gen.PlainTree, gen.Sparse, degreeAtMost(1)},
		{gen.Sparse, gen.Block, degreeAtMost(2)},
		{gen.Cactus, gen.KTree, degreeAtMost(2)},
		{gen.Grid, gen.KTree, degreeAtMost(2)},
		{gen.KTree, gen.Block, degreeAtMost(4)},
		{gen.Cograph, gen.PlainTree, hasTwin},
		{gen.Block, gen.Cactus, leafOrTwin},
		{gen.Hereditary, gen.Grid, leafOrTwin},
	} {
		for _, n := range []int{1, 2, 3, 7, 60} {
			g, err := c.family.Random(n, 1)
			if err != nil || g.N() != n || !peels(g, c.rule) {
				t.Fatalf("%s of %d vertices: got %v, %v", c.family, n, g, err)
			}
			if again, _ := c.family.Random(n, 1); !slices.Equal(gen.Edges(g), gen.Edges(again)) {
				t.Errorf("%s of %d vertices: one seed gave two graphs", c.family, n)
			}
		}
		if other, _ := c.not.Random(60, 1); peels(other, c.rule) {
			t.Errorf("the rule of %s lets %s pass too", c.family, c.not)
		}
	}
}
