package build

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

func TestGraphJoinsItsLists(t *testing.T) {
	g, err := Graph(4, [][2]int32{{3, 0}, {2, 2}}, nil, [][2]int32{{0, 3}, {1, 0}})
	if want := [][2]int{{0, 1}, {0, 3}}; err != nil || !slices.Equal(gen.Edges(g), want) {
		t.Errorf("got %v and the error %v, want the edges %v", g, err, want)
	}
	if _, err := Graph(2, [][2]int32{{0, 1}}, [][2]int32{{2, 0}}); err == nil || !strings.Contains(err.Error(), "outside a graph of 2 vertices") {
		t.Errorf("an end out of range gave %v", err)
	}
	if _, err := Graph(2, slices.Repeat([][][2]int32{make([][2]int32, 1<<14)}, spec.MaxEdges>>14+1)...); !errors.Is(err, spec.ErrLimit) {
		t.Errorf("too many edges in all gave %v", err)
	}
}
