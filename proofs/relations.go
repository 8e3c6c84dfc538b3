package proofs

import (
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// The relations compare an exact algorithm with itself on related instances.
// They need no oracle, so they are what checks it on large ones.

// An engine is an algorithm that gives the optima of every size in one table.
type engine int

const (
	theMerge engine = iota
	theConnectedMerge
	theElimination
	engines
)

func (e engine) String() string {
	return [engines]string{"the merge", "the connected merge", "elimination"}[e]
}

func (e engine) variant() spec.Variant { return e == theConnectedMerge }

// solve returns the engine's table up to k.
func (s *subject) solve(e engine, k int) optimaTable {
	if e == theElimination {
		return s.use.elimination(s.g, k, nil)
	}
	return s.use.mergeTable(s.forest(), k, e.variant())
}

// whole returns the engine's table up to n.
func (s *subject) whole(e engine) optimaTable {
	return s.shared.whole[e].get(func() optimaTable { return s.solve(e, s.g.N()) })
}

// related returns another graph as a subject.
func (s *subject) related(g *spec.Graph) *subject { return &subject{g: g, use: s.use, reach: s.reach} }

// inBothVariants runs a check on the merge of each variant.
func inBothVariants(check func(*Case, engine) error) func(*Case) error {
	return func(c *Case) error {
		if err := check(c, theConnectedMerge); err != nil {
			return err
		}
		return check(c, theMerge)
	}
}

// sameValues compares two tables at each size from 0 to k.
func sameValues(k int, who string, got func(int) spec.Value, other string, want func(int) spec.Value) error {
	for j := range k + 1 {
		if got(j) != want(j) {
			return failure("for %d vertices %s gives %v, but %s gives %v", j, who, got(j), other, want(j))
		}
	}
	return nil
}

// tableAgrees checks a table's k vertices, and its value for k, against an answer.
func (c *Case) tableAgrees(who string, table optimaTable, want answer) error {
	if err := agree(c.judge(who, want.variant)(table.Solution(c.k)), want); err != nil {
		return err
	}
	if value := table.Value(c.k); value != want.value() {
		return failure("the table of %s says %v, but %v", who, value, want)
	}
	return nil
}

// relabellingChangesNothing shuffles the vertices, which usually moves the
// merge's root, reorders its children and changes elimination's plan.
func (c *Case) relabellingChangesNothing(e engine) error {
	renamed := c.shared.relabelled.get(func() *subject { return c.related(gen.Shuffle(c.g, uint64(c.g.M()))) })
	want := renamed.at(c.k, c.eps).judge("on the renamed graph it", e.variant())(renamed.solve(e, c.k).Solution(c.k))
	return c.tableAgrees(e.String(), c.whole(e), want)
}

// unionFollowsFromParts sets the graph beside the subgraph on the first third of
// its vertices, which often has many components.
func (s *subject) unionFollowsFromParts(e engine) error {
	return s.shared.union[e].get(func() error {
		n, size := s.g.N(), s.g.N()/3
		others := s.shared.thirdAndUnion.get(func() [2]*subject {
			third := gen.MustGraph(size, slices.DeleteFunc(gen.Edges(s.g), func(e [2]int) bool { return e[1] >= size }))
			return [2]*subject{s.related(third), s.related(gen.Union(s.g, third))}
		})
		left, right, union := values(s.whole(e), n), values(others[0].whole(e), size), others[1].whole(e)
		want := slices.Repeat([]spec.Value{spec.NegInf}, n+size+1)
		for i := range left {
			for j := range right {
				if e.variant() == spec.Unrestricted || i == 0 || j == 0 {
					want[i+j] = max(want[i+j], left[i].Plus(right[j]))
				}
			}
		}
		if err := sameValues(n+size, e.String(), union.Value, "combining the parts", func(k int) spec.Value { return want[k] }); err != nil {
			return failure("beside its first %d vertices, %v", size, err)
		}
		return nil
	})
}

func values(table optimaTable, k int) []spec.Value {
	all := make([]spec.Value, k+1)
	for j := range all {
		all[j] = table.Value(j)
	}
	return all
}

func (s *subject) monotone(e engine) error {
	table, n := s.whole(e), s.g.N()
	for j := 1; j <= n; j++ {
		if table.Value(j) < table.Value(j-1) {
			return failure("%v gives %v for %d vertices, but %v for one fewer", e, table.Value(j), j, table.Value(j-1))
		}
	}
	if int(table.Value(n)) != s.g.M() {
		return failure("%v gives %v for all vertices, but m = %d", e, table.Value(n), s.g.M())
	}
	return nil
}
