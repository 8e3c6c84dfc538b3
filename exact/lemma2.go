package exact

import (
	"slices"

	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

// Lemma2 is the search for Lemma 2, repaired. Under assumptions (i) and (ii) it
// is optimal when some optimum holds only part of C0. Otherwise it may return a
// worse solution, or have none.
//
// With r = ⌊k/|C0|⌋ it compares O(r·2^r·n^(r/2)) solutions, so it is polynomial
// only while r is bounded.
func Lemma2(s *spec.Star, k int) (spec.Solution, error) {
	if err := s.Graph().CheckK(k); err != nil {
		return nil, err
	}
	var best starchoice.Choice
	most := -1
	candidates(s, k, func(c starchoice.Choice) {
		if edges := c.Edges(s); edges > most {
			best, most = c, edges
			best.Whole = slices.Clone(c.Whole)
		}
	})
	if most < 0 {
		return nil, starchoice.NoSolution("Lemma 2 takes the central clique and at most r = %d cliques as large, "+
			"and finds no %d vertices there", starchoice.R(s, k), k)
	}
	return best.Vertices(s), nil
}

// Lemma2Steps runs the search of [Lemma2] and returns the work that it took:
// the sets of cliques that it examined, and the solutions that it compared.
func Lemma2Steps(s *spec.Star, k int) (int64, error) {
	if err := s.Graph().CheckK(k); err != nil {
		return 0, err
	}
	var solutions int64
	sets := candidates(s, k, func(starchoice.Choice) { solutions++ })
	return sets + solutions, nil
}

// candidates visits the solutions to compare, and returns the number of sets examined.
func candidates(s *spec.Star, k int, visit func(starchoice.Choice)) (sets int64) {
	// The paper takes each set of r cliques and then its subsets. These are the
	// same subsets, once each, and there are some even where c < r. C'0 is not
	// among the cliques: filling up from C0 covers it (erratum printed-search).
	subsets(starchoice.Large(s), starchoice.R(s, k), nil, func(R []int) {
		sets++
		total := 0
		for _, i := range R {
			total += s.Size(i)
		}
		if total < k {
			// The paper discards R here, and so misses the optima that add
			// vertices of C0 to it (erratum printed-search).
			if c, ok := starchoice.Fill(s, R, k); ok {
				visit(c)
			}
			return
		}
		for at, j := range R {
			if kj := total - s.Size(j); kj <= k {
				visit(starchoice.Choice{Whole: slices.Concat(R[:at], R[at+1:]), Part: j, Take: k - kj})
			}
		}
		if len(R) == 0 {
			visit(starchoice.Choice{}) // k = 0
		}
	})
	return sets
}

// subsets visits R, and R extended by each set of up to r of the cliques.
func subsets(cliques []int, r int, R []int, visit func(R []int)) {
	visit(R)
	if r == 0 {
		return
	}
	for at, i := range cliques {
		subsets(cliques[at+1:], r-1, append(R, i), visit)
	}
}
