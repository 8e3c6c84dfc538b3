// Package asprinted holds the readings of the paper that do not work, so that
// package proofs can refute them. Do not solve anything with it.
//
// Each reading is as charitable as the text allows: where the paper leaves a
// choice open, the code makes the one that is best for the paper.
// docs/errata.md describes each fault and its repair.
//
// Each function fails unless 0 ≤ k ≤ n.
package asprinted

import (
	"fmt"
	"slices"

	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

// Search is the search that the paper gives for Lemma 2, allowed r + extra
// cliques; the paper has extra = 0. It builds solutions from the exterior
// cliques at least as large as C0, and C'0, with at most one of them partial.
//
// Charity: C'0 may be used whatever its size, and sets of fewer than r cliques
// are tried even where there are not r cliques to choose from.
func Search(s *spec.Star, k, extra int) (spec.Solution, error) {
	if err := s.Graph().CheckK(k); err != nil {
		return nil, err
	}
	cliques := [][]int{s.C0Prime()}
	for _, i := range starchoice.Large(s) {
		cliques = append(cliques, s.C(i)) // its intersection with C0 comes first
	}
	var best spec.Solution
	most := -1
	var try func(R, rest [][]int)
	try = func(R, rest [][]int) {
		for j, Cj := range R {
			S := slices.Concat(slices.Concat(R[:j]...), slices.Concat(R[j+1:]...))
			if len(S) > k || len(S)+len(Cj) < k {
				continue
			}
			S = append(S, Cj[:k-len(S)]...)
			if edges, err := s.Graph().E(S); err == nil && edges > most {
				best, most = S, edges
			}
		}
		for at := 0; at < len(rest) && len(R) < starchoice.R(s, k)+extra; at++ {
			try(append(R, rest[at]), rest[at+1:])
		}
	}
	try(nil, cliques)
	if most < 0 {
		return nil, fmt.Errorf("%w: no set of cliques that the printed search tries holds %d vertices", spec.ErrNoSolution, k)
	}
	slices.Sort(best)
	return best, nil
}
