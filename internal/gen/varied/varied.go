// Package varied draws the graphs that test other people's solvers. A fault
// often sleeps until one measure of the graph passes some size, so each graph
// pushes a few measures, on a log scale, and leaves the others small.
//
// Fuzz corpora depend on what a seed draws. fuzz/instance.go says how to add to it.
package varied

import (
	"math/rand/v2"
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// A Graph is numbered in the order in which it was built.
type Graph struct {
	*spec.Graph
	Kind   string // how it was made
	Family string // a coarser word, which several kinds may share
}

// The families that package gen has no name for.
const (
	ofCliques gen.Family = "tree"
	dense     gen.Family = "dense"
	blowUp    gen.Family = "blow-up"
	mixed     gen.Family = "mixed"
)

// A kind is one way to make a graph of at most n ≥ 1 vertices, and mostly of n.
type kind struct {
	name   string
	family gen.Family
	weight int
	most   int // vertices, past which it is too dense or too hard to solve; 0 for no limit
	build  func(d dice, n int) *spec.Graph
}

func treeKinds(class gen.Class) []kind {
	of := func(shape func(dice, gen.Class, int) gen.Shape) func(dice, int) *spec.Graph {
		return func(d dice, n int) *spec.Graph {
			for ; ; n -= n / 16 {
				if s := shape(d, class, n); slices.Max(s.Sizes()) <= mostDense {
					return s.Graph()
				}
			}
		}
	}
	return []kind{
		{"pushed", ofCliques, 9, 0, of(dice.pushed)},
		{"near-copies", ofCliques, 4, 0, of(dice.nearCopies)},
		{"unlike-parts", ofCliques, 4, 0, of(dice.unlikeParts)},
		{"large-leaves", ofCliques, 2, 0, of(dice.largeLeaves)},
		{"magnified", ofCliques, 6, 0, of(dice.magnified)},
		{"one-giant", ofCliques, 1, 0, of(dice.oneGiant)},
		{"uniform", ofCliques, 3, 0, of(dice.uniform)},
	}
}

// simpleKinds are those of the class "any" that are not made from other kinds.
func simpleKinds() []kind {
	return []kind{
		{"tree-of-cliques", ofCliques, 12, 0, func(d dice, n int) *spec.Graph { return d.draw(treeKinds(gen.Tree), n).Graph }},
		{"plain-tree", gen.PlainTree, 4, 0, dice.plainTree},
		{"block", gen.Block, 5, 0, dice.block},
		{"cactus", gen.Cactus, 3, 0, dice.cactus},
		{"k-tree", gen.KTree, 6, 0, dice.kTree},
		{"grid", gen.Grid, 3, 0, dice.grid},
		{"cograph", gen.Cograph, 6, 600, dice.cograph},
		{"distance-hereditary", gen.Hereditary, 5, 1200, dice.hereditary},
		{"tree-and-edges", gen.Sparse, 6, 0, dice.treeAndEdges},
		{"subdivided", gen.Sparse, 3, 0, dice.subdivided},
		{"random-edges", dense, 12, 40, dice.randomEdges},
		{"large-random", dense, 2, 140, dice.randomEdges},
		{"regular", dense, 2, 36, dice.regular},
		{"two-sided", dense, 4, 36, dice.twoSided},
		{"planted", dense, 3, 300, dice.planted},
		{"blow-up", blowUp, 5, 600, dice.blowUp},
		{"symmetric", mixed, 5, 0, dice.symmetric},
		{"fringed", mixed, 4, 0, dice.fringed},
		{"glued", mixed, 8, 0, dice.glued},
	}
}

func kinds(class gen.Class) []kind {
	if class != gen.Any {
		return treeKinds(class)
	}
	return append(simpleKinds(),
		kind{"edited", mixed, 12, 2400, dice.edited},
		kind{"components", mixed, 10, 0, dice.components},
		kind{"look-alikes", mixed, 6, 0, dice.lookAlikes},
		kind{"complement", dense, 2, 40, dice.complement})
}

// A Source draws another graph of its kind on each call.
type Source = func() Graph

// Kind picks a kind of graph of the class, with at most n ≥ 1 vertices.
func Kind(rng *rand.Rand, class gen.Class, n int) Source {
	d := dice{rng}
	return d.source(d.kind(kinds(class)), n)
}

// Kinds lists every kind that [Kind] picks from.
func Kinds(rng *rand.Rand, class gen.Class, n int) (sources []Source) {
	for _, k := range kinds(class) {
		sources = append(sources, dice{rng}.source(k, n))
	}
	return sources
}

func (d dice) kind(kinds []kind) kind {
	weights := make([]int, len(kinds))
	for i, k := range kinds {
		weights[i] = k.weight
	}
	return kinds[d.weighted(weights...)]
}

func (d dice) source(k kind, n int) Source {
	if k.most > 0 && n > k.most {
		n = d.between(k.most/2, k.most)
	}
	return func() Graph { return Graph{k.build(d, n), k.name, string(k.family)} }
}

func (d dice) draw(kinds []kind, n int) Graph { return d.source(d.kind(kinds), n)() }
