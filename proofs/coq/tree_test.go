package coq_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/spec"
)

const treeValuesFile = "testdata/tree_values.txt"

// A treeRow is one line of treeValuesFile, whose header gives the format.
type treeRow struct {
	line             int
	k                int
	graph            *spec.Graph
	cliques          []coqClique
	merge, connected []spec.Value
	f                []spec.Value // empty unless the forest is one tree, and Theorem 2 was run
}

// A coqClique holds the vertices of F_i and D_i.
type coqClique struct {
	F, D     []int
	children int
}

func TestTreeValuesMatchCoq(t *testing.T) {
	rows := readTreeRows(t)
	var trees, branching, entries, values, connectedDiffers int
	for _, row := range rows {
		if err := row.compare(); err != nil {
			t.Errorf("%s:%d: %v", treeValuesFile, row.line, err)
		}
		if len(row.f) > 0 {
			trees++
			if slices.ContainsFunc(row.cliques, func(c coqClique) bool { return c.children > 1 }) {
				branching++
			}
		}
		if !slices.Equal(row.merge, row.connected) {
			connectedDiffers++
		}
		entries += len(row.f)
		values += len(row.merge) + len(row.connected)
	}
	t.Logf("%d forests, %d of them trees, %d of those no path; the connected variant differs on %d; %d entries f_i(j, a), %d merge values",
		len(rows), trees, branching, connectedDiffers, entries, values)
	if trees < 1000 || min(len(rows)-trees, branching, trees-branching, connectedDiffers) < 50 {
		t.Error("want 1,000 trees, and 50 each of disconnected forests, paths, other trees and differing variants")
	}
}

// TestTreeComparisonSeesEveryValue changes one value at a time.
func TestTreeComparisonSeesEveryValue(t *testing.T) {
	for _, row := range readTreeRows(t)[:10] {
		for field, values := range [][]spec.Value{row.merge, row.connected, row.f} {
			for x, value := range values {
				values[x] = max(value+1, 0)
				if row.compare() == nil {
					t.Errorf("line %d, field %d: value %d went from %v to %v unnoticed", row.line, field+3, x, value, values[x])
				}
				values[x] = value
			}
		}
	}
}

func (row treeRow) compare() error {
	if err := row.compareMerge("the merge", spec.Unrestricted, row.merge); err != nil {
		return err
	}
	if err := row.compareMerge("the connected merge", spec.Connected, row.connected); err != nil {
		return err
	}
	if len(row.f) == 0 {
		return nil
	}
	return row.compareTheorem2()
}

func (row treeRow) compareMerge(name string, variant spec.Variant, coq []spec.Value) error {
	forest, err := spec.RecognizeForest(row.graph)
	if err != nil {
		return err
	}
	table, err := exact.NewMergeTable(forest, row.k, exact.MergeOptions{Variant: variant})
	if err != nil {
		return err
	}
	for j, want := range coq {
		if got := table.Value(j); got != want {
			return fmt.Errorf("%s gives %v for %d vertices in Go, but %v in Coq", name, got, j, want)
		}
		if want == spec.NegInf {
			continue
		}
		S, err := table.Solution(j)
		if err != nil {
			return err
		}
		if err := row.recount(S, j, variant, want); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

func (row treeRow) compareTheorem2() error {
	tree, err := spec.RecognizeTree(row.graph)
	if err != nil {
		return err
	}
	table, err := exact.NewTheorem2Table(tree, row.k)
	if err != nil {
		return err
	}
	coq := row.f
	for _, c := range row.cliques {
		i, err := c.numberIn(tree)
		if err != nil {
			return err
		}
		for j := range row.k + 1 {
			for a := range len(c.F) + 1 {
				if got := table.F(i, j, a); got != coq[0] {
					return fmt.Errorf("f_%d(%d, %d) is %v in Go, but %v in Coq", i, j, a, got, coq[0])
				}
				coq = coq[1:]
			}
		}
	}
	S, err := exact.Theorem2(tree, row.k)
	if err != nil {
		return err
	}
	if err := row.recount(S, row.k, spec.Unrestricted, row.merge[row.k]); err != nil {
		return fmt.Errorf("exact.Theorem2: %w", err)
	}
	return nil
}

// recount ties Go's vertices to Coq's value, since the Coq functions give no vertices.
func (row treeRow) recount(S spec.Solution, k int, variant spec.Variant, want spec.Value) error {
	edges, err := row.graph.Check(S, k, variant)
	if err == nil && spec.Value(edges) != want {
		return fmt.Errorf("the vertices %v span %d edges, but Coq's optimum is %v", S, edges, want)
	}
	return err
}

func (c coqClique) numberIn(tree *spec.Tree) (int, error) {
	for i := 1; i <= tree.T(); i++ {
		if slices.Equal(tree.F(i), c.F) && slices.Equal(tree.D(i), c.D) && len(tree.Children(i)) == c.children {
			return i, nil
		}
	}
	return 0, fmt.Errorf("recognition found no clique with F = %v, D = %v and %d children", c.F, c.D, c.children)
}

func readTreeRows(t *testing.T) []treeRow {
	return readRows(t, treeValuesFile, parseTreeRow)
}

func parseTreeRow(line int, fields [][]spec.Value) (treeRow, error) {
	return parseNamedTreeRow(line, fields, nil)
}

// parseNamedTreeRow calls the vertex v names[v], if there are names.
func parseNamedTreeRow(line int, fields [][]spec.Value, names []int) (treeRow, error) {
	if len(fields) != 5 || len(fields[0]) != 1 || len(fields[1])%3 != 0 {
		return treeRow{}, fmt.Errorf("want five fields: k, three numbers a clique, and three lists of values")
	}
	row := treeRow{line: line, k: int(fields[0][0]), merge: fields[2], connected: fields[3], f: fields[4]}
	roots, err := row.layOut(fields[1], names)
	if err != nil {
		return treeRow{}, err
	}
	entries := 0
	if roots == 1 && len(row.f) > 0 {
		for _, c := range row.cliques {
			entries += (row.k + 1) * (len(c.F) + 1)
		}
	}
	if len(row.merge) != row.k+1 || len(row.connected) != row.k+1 || len(row.f) != entries {
		return treeRow{}, fmt.Errorf("want %d values for each merge and %d entries", row.k+1, entries)
	}
	return row, nil
}

// layOut builds the graph, and counts its components. The last clique gets the
// first vertices. If the first is named 0, recognition picks the root and the F that Coq used.
func (row *treeRow) layOut(shape []spec.Value, names []int) (roots int, err error) {
	n := 0
	take := func(count spec.Value) (vertices []int) {
		for range count {
			v := n
			if names != nil {
				v = names[n]
			}
			vertices = append(vertices, v)
			n++
		}
		slices.Sort(vertices)
		return vertices
	}
	row.cliques = make([]coqClique, len(shape)/3)
	for i := len(row.cliques) - 1; i >= 0; i-- {
		row.cliques[i] = coqClique{take(shape[3*i]), take(shape[3*i+1]), int(shape[3*i+2])}
	}
	var edges [][2]int
	var waiting [][]int // the F of each clique whose parent has not come yet
	for _, c := range row.cliques {
		first := len(waiting) - c.children
		if first < 0 || c.children < 0 {
			return 0, fmt.Errorf("a clique has %d children, but %d subtrees precede it", c.children, len(waiting))
		}
		C := slices.Concat(c.F, c.D, slices.Concat(waiting[first:]...))
		for x, u := range C {
			for _, v := range C[:x] {
				edges = append(edges, [2]int{u, v})
			}
		}
		waiting = append(waiting[:first], c.F)
	}
	row.graph, err = spec.NewGraph(n, edges)
	return len(waiting), err
}
