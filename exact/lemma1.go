package exact

import (
	"fmt"

	"github.com/dks/dks/spec"
)

// Lemma1 returns the best solution that holds all of C0. So it is optimal when
// some optimum holds all of C0, as every optimum does when C0 is strictly the
// largest clique and k ≥ |C0|. Otherwise it can be far off, and for k < |C0| it
// has no solution. It takes O(nk²) time.
func Lemma1(s *spec.Star, k int) (spec.Solution, error) {
	table, err := NewLemma1Table(s, k)
	if err != nil {
		return nil, err
	}
	return table.Solution(), nil
}

// A Lemma1Table holds the f(i, j) of Lemma 1.
type Lemma1Table struct {
	s     *spec.Star
	f     [][]spec.Value
	steps int64
}

// NewLemma1Table fills in f(i, j) for 0 ≤ i ≤ k − |C0| and 0 ≤ j < m.
func NewLemma1Table(s *spec.Star, k int) (*Lemma1Table, error) {
	if err := s.Graph().CheckK(k); err != nil {
		return nil, err
	}
	kPrime := k - s.Size(0)
	if kPrime < 0 {
		return nil, fmt.Errorf("%w: Lemma 1 takes all %d vertices of the central clique, and k is only %d",
			spec.ErrNoSolution, s.Size(0), k)
	}
	t := &Lemma1Table{s: s, f: make([][]spec.Value, kPrime+1)}
	f := t.f
	for i := range f {
		f[i] = t.newRow()
		for j := range s.M() {
			f[i][j] = spec.NegInf
			switch {
			case j == 0 && i == 0:
				// The paper starts at j = 1. Column 0 serves a star of one clique.
				f[i][j] = 0
			case j == 1 && i <= s.B(1):
				f[i][j] = choose2(i) + spec.Value(i*s.A(1))
			case j >= 2:
				f[i][j] = t.maximum(min(i, s.B(j)), i, j)
			}
		}
	}
	return t, nil
}

// taking is the recurrence's term for q vertices from C_j.
func (t *Lemma1Table) taking(q, i, j int) spec.Value {
	return t.f[i-q][j-1].Plus(spec.Value(q*t.s.A(j)) + choose2(q))
}

// maximum returns the greatest of the terms for q from 0 to most, and counts them.
func (t *Lemma1Table) maximum(most, i, j int) spec.Value {
	best := spec.NegInf
	for q := range most + 1 {
		best = max(best, t.taking(q, i, j))
		t.steps++
	}
	return best
}

// newRow makes the entries for one i, and counts them.
func (t *Lemma1Table) newRow() []spec.Value {
	t.steps += int64(t.s.M())
	return make([]spec.Value, t.s.M())
}

// F returns f(i, j), the most edges that i vertices of the first j exterior
// cliques add to C0. It is −∞ outside the table.
func (t *Lemma1Table) F(i, j int) spec.Value {
	if i < 0 || i >= len(t.f) || j < 0 || j >= t.s.M() {
		return spec.NegInf
	}
	return t.f[i][j]
}

// Solution returns k vertices with f(k', m−1) + E(C0) edges.
func (t *Lemma1Table) Solution() spec.Solution {
	S := t.s.C(0)
	i := len(t.f) - 1
	for j := t.s.M() - 1; j >= 1; j-- {
		q := 0
		for t.taking(q, i, j) != t.f[i][j] {
			q++
		}
		S = append(S, t.s.C(j)[t.s.A(j):][:q]...)
		i -= q
	}
	return sorted(S)
}

// Steps returns the work that filling the table took: its entries, and the
// terms of their maxima.
func (t *Lemma1Table) Steps() int64 { return t.steps }
