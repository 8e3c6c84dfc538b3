package spec_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got the error %v, want one with %q", err, text)
	}
}

func TestNewGraphDropsLoopsAndRepeats(t *testing.T) {
	g := gen.MustGraph(5, [][2]int{{3, 0}, {2, 2}, {0, 3}, {1, 0}, {3, 0}, {2, 3}})
	if want := [][2]int{{0, 1}, {0, 3}, {2, 3}}; g.N() != 5 || g.M() != 3 || !slices.Equal(gen.Edges(g), want) {
		t.Errorf("n=%d, m=%d, edges %v; want %v", g.N(), g.M(), gen.Edges(g), want)
	}
	if got := slices.Collect(g.Neighbors(3)); !slices.Equal(got, []int{0, 2}) || g.Degree(3) != 2 || g.Degree(4) != 0 {
		t.Errorf("vertex 3 has the neighbours %v", got)
	}
	if !g.HasEdge(3, 2) || g.HasEdge(2, 2) || g.HasEdge(1, 3) {
		t.Error("HasEdge disagrees with the edges")
	}
	if (&spec.Graph{}).N() != 0 {
		t.Error("the zero Graph has vertices")
	}
}

func TestNewGraphRefusals(t *testing.T) {
	for _, edge := range [][2]int{{-1, 0}, {0, -1}, {2, 0}, {0, 2}} {
		_, err := spec.NewGraph(2, [][2]int{edge})
		wantError(t, err, "outside a graph of 2 vertices")
	}
	_, err := spec.NewGraph(-1, nil)
	wantError(t, err, "cannot have -1")
	if _, err := spec.NewGraph(spec.MaxVertices+1, nil); !errors.Is(err, spec.ErrLimit) {
		t.Errorf("too many vertices gave %v", err)
	}
}

func TestCheck(t *testing.T) {
	g := gen.MustGraph(5, [][2]int{{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}})
	for _, c := range []struct {
		s        spec.Solution
		k        int
		variant  spec.Variant
		edges    int
		complain string
	}{
		{nil, 0, spec.Connected, 0, ""},
		{spec.Solution{3, 0, 2, 1}, 4, spec.Connected, 4, ""},
		{spec.Solution{0, 1, 3, 4}, 4, spec.Unrestricted, 2, ""},
		{spec.Solution{0, 1, 3, 4}, 4, spec.Connected, 0, "connected"},
		{spec.Solution{0, 1, 4}, 3, spec.Connected, 0, "connected"},
		{spec.Solution{0, 1}, 3, spec.Unrestricted, 0, "2 vertices, not 3"},
		{spec.Solution{1, 1}, 2, spec.Unrestricted, 0, "vertex 1 is repeated"},
		{spec.Solution{5}, 1, spec.Unrestricted, 0, "vertex 5 is not"},
		{spec.Solution{-1}, 1, spec.Unrestricted, 0, "vertex -1 is not"},
	} {
		edges, err := g.Check(c.s, c.k, c.variant)
		if c.complain != "" {
			wantError(t, err, c.complain)
		} else if err != nil || edges != c.edges {
			t.Errorf("%v: got %d, %v; want %d", c.s, edges, err, c.edges)
		}
	}
	for k, ok := range map[int]bool{-1: false, 0: true, 5: true, 6: false} {
		if err := g.CheckK(k); (err == nil) != ok {
			t.Errorf("CheckK(%d) = %v", k, err)
		}
	}
}

func TestValue(t *testing.T) {
	two := spec.Value(2)
	got := []string{two.Plus(3).String(), two.Plus(spec.NegInf).String(), spec.NegInf.Plus(two).String(), max(spec.NegInf, 0).String()}
	if want := []string{"5", "-inf", "-inf", "0"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
