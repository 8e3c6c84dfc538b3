package fuzz_test

import (
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/cliquegraph"
	"github.com/dks/dks/spec"
)

// FuzzRecognition tries an arbitrary graph, and a tree of cliques with one pair
// of vertices toggled, since few arbitrary graphs come near the class.
func FuzzRecognition(f *testing.F) {
	for i, input := range gen.Inputs(64) {
		f.Add(input, uint8(i), uint8(3*i))
	}
	f.Fuzz(func(t *testing.T, data []byte, u, v uint8) {
		r := gen.Decode(data, gen.Tree)
		r.Shape = r.Shape.Trim(30)
		near := r.Graph()
		for _, g := range []*spec.Graph{gen.DecodeGraph(data), gen.Toggle(near, int(u)%near.N(), int(v)%near.N())} {
			if err := cliquegraph.CheckRecognition(g); err != nil {
				t.Fatalf("on n=%d, edges %v: %v", g.N(), gen.Edges(g), err)
			}
		}
	})
}
