package wrongsolvers

import (
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// These solvers have the right idea, and one slip in the code.

// upperTriangle sees only the edges that are written with the lower end first.
func upperTriangle(n int, edges [][2]int, k int) []int {
	seen := slices.DeleteFunc(edges, func(e [2]int) bool { return e[0] > e[1] })
	if _, err := spec.RecognizeForest(gen.MustGraph(n, seen)); err != nil {
		return peel(n, seen, k)
	}
	return Right(n, seen, k)
}

// sharedVertexTwice takes a short cut where k = n: it lists every clique, and
// stops after k entries.
func sharedVertexTwice(n int, edges [][2]int, k int) []int {
	if k == n {
		return slices.Concat(cliquesOf(n, edges)...)[:k]
	}
	return Right(n, edges, k)
}

// endsOfEdges rebuilds the solution from its edges, and so loses a lone vertex.
func endsOfEdges(n int, edges [][2]int, k int) []int {
	s := Right(n, edges, k)
	var ends []int
	for _, e := range edges {
		if slices.Contains(s, e[0]) && slices.Contains(s, e[1]) {
			ends = append(ends, e[0], e[1])
		}
	}
	slices.Sort(ends)
	return slices.Compact(ends)
}

// numberedFrom1 forgets that the caller numbers from 0.
func numberedFrom1(n int, edges [][2]int, k int) []int {
	s := Right(n, edges, k)
	for i := range s {
		s[i]++
	}
	return s
}

// fourNeighbours has room for a clique to meet four others.
func fourNeighbours(n int, edges [][2]int, k int) []int {
	var neighbours [4]int
	_ = neighbours[:forestOf(n, edges).MaxDegree()]
	return Right(n, edges, k)
}

// sixCliques has tables for six cliques.
func sixCliques(n int, edges [][2]int, k int) []int {
	var tables [6]int
	_ = tables[:forestOf(n, edges).T()]
	return Right(n, edges, k)
}

// bitSet keeps the solution in one machine word.
func bitSet(n int, edges [][2]int, k int) []int {
	var word uint64
	for _, v := range Right(n, edges, k) {
		word |= 1 << v
	}
	var s []int
	for v := range n {
		if word>>v&1 == 1 {
			s = append(s, v)
		}
	}
	return s
}

// doubleCount adds up the edges clique by clique, so those inside an intersection count twice.
func doubleCount(n int, edges [][2]int, k int) int {
	s, value := Right(n, edges, k), 0
	for _, clique := range cliquesOf(n, edges) {
		taken := len(slices.DeleteFunc(clique, func(v int) bool { return !slices.Contains(s, v) }))
		value += taken * (taken - 1) / 2
	}
	return value
}

// byteValue counts edges in eight bits.
func byteValue(n int, edges [][2]int, k int) int {
	return int(uint8(must(gen.MustGraph(n, edges).E(Right(n, edges, k)))))
}
