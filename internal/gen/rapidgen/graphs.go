package rapidgen

import (
	"pgregory.net/rapid"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// Graphs draws graphs of any kind with at most maxN vertices. Each vertex picks
// its neighbours among the earlier ones, a few at most or any number.
func Graphs(maxN int) *rapid.Generator[*spec.Graph] {
	return rapid.Custom(func(t *rapid.T) *spec.Graph {
		n := rapid.IntRange(0, maxN/2).Draw(t, "n")
		if !rarely(t, 2, "small") {
			n += maxN / 2
		}
		most := rapid.SampledFrom([]int{3, 2, 5, maxN}).Draw(t, "most neighbours")
		var edges [][2]int
		for v := 1; v < n; v++ {
			for _, u := range rapid.SliceOfN(rapid.IntRange(0, v-1), 0, most).Draw(t, "neighbours") {
				edges = append(edges, [2]int{u, v})
			}
		}
		return gen.MustGraph(n, edges)
	})
}
