package proofs

import (
	"slices"
	"testing"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/starchoice"
	"github.com/dks/dks/spec"
)

// There are far too many stars of 50 vertices to sweep. But a smallest one on
// which the printed greedy falls short, with C0 partial in every optimum, has a
// narrow form; docs/errata.md gives the argument.
//
//   - The large cliques hold k − x vertices, with x ≥ 1. The optimum is those
//     and x more vertices of C0.
//   - The greedy takes those, and x vertices of the small cliques, using every one.
//
// narrowSearch tries each star of that form.
type narrowSearch struct {
	t     *testing.T
	claim Claim
	maxN  int
	// short is the claim's conclusion, negated, in numbers. It only prunes: the
	// claim itself judges each star that is left.
	short func(greedy, optimum, r, c0 int) bool

	c0, k, optimum int
	found          []Instance
}

// partial is a star in the making, with the greedy's share of it.
type partial struct {
	exterior         []spec.Exterior
	n                int
	held, inC0, away int // vertices taken; those of them in C0; edges not inside C0
}

func (p partial) with(e spec.Exterior, take int) partial {
	a := min(take, e.A)
	return partial{
		append(slices.Clip(p.exterior), e), p.n + e.B,
		p.held + take, p.inC0 + a, p.away + starchoice.Choose2(take) - starchoice.Choose2(a),
	}
}

func (p partial) edges() int { return p.away + starchoice.Choose2(p.inC0) }

func (p partial) prime(c0 int) int {
	for _, e := range p.exterior {
		c0 -= e.A
	}
	return c0
}

// next visits the cliques that may follow in the greedy's order, of the sizes given.
func (s *narrowSearch) next(p partial, least, most int, visit func(spec.Exterior)) {
	for size := least; size <= most; size++ {
		for a := 1; a < size && a <= p.prime(s.c0); a++ {
			if len(p.exterior) > 0 {
				last := p.exterior[len(p.exterior)-1]
				if size > last.A+last.B || size == last.A+last.B && a > last.A {
					return
				}
			}
			if p.n+size-a <= s.maxN {
				visit(spec.Exterior{A: a, B: size - a})
			}
		}
	}
}

func (s *narrowSearch) addLarge(p partial) {
	for x := 1; x < p.prime(s.c0) && len(p.exterior) > 0; x++ {
		s.k, s.optimum = p.held+x, p.away+starchoice.Choose2(p.inC0+x)
		if !s.short(p.edges(), s.optimum, s.k/s.c0, s.c0) {
			continue
		}
		// Small cliques can only improve the best solution with C0 whole.
		star := must(spec.NewStar(p.prime(s.c0), p.exterior...))
		if must(star.Graph().E(must(exact.Lemma1(star, s.k)))) < s.optimum {
			s.addSmall(p)
		}
	}
	s.next(p, s.c0, s.maxN, func(e spec.Exterior) { s.addLarge(p.with(e, e.A+e.B)) })
}

func (s *narrowSearch) addSmall(p partial) {
	if !s.short(p.edges(), s.optimum, s.k/s.c0, s.c0) {
		return // further cliques only add edges
	}
	if p.held < s.k {
		s.next(p, 2, s.c0-1, func(e spec.Exterior) { s.addSmall(p.with(e, min(e.A+e.B, s.k-p.held))) })
		return
	}
	in := Instance{Graph: must(spec.NewStar(p.prime(s.c0), p.exterior...)).Graph(), K: s.k}
	switch outcome, err := s.claim.Check(must(NewCase(in, Quick))); outcome {
	case Failed:
		s.found = append(s.found, in)
	case OutOfReach, Crashed:
		s.t.Fatalf("the %v is undecided: %v", in, err)
	}
}

func TestTheGreedysCounterexamplesAreTheSmallest(t *testing.T) {
	for id, short := range map[string]func(greedy, optimum, r, c0 int) bool{
		"printed-greedy-bound": func(greedy, optimum, r, _ int) bool { return greedy*(r+1) < optimum*r },
		// The sweep finds this one's smallest too, which checks the search.
		"printed-greedy-lower": func(greedy, _, r, c0 int) bool { return greedy < r*starchoice.Choose2(c0) },
	} {
		claim := claimOf(t, id)
		s := narrowSearch{t: t, claim: claim, maxN: claim.Counterexample.Graph.N(), short: short}
		for s.c0 = 2; s.c0 < s.maxN; s.c0++ {
			s.addLarge(partial{n: s.c0})
		}
		if len(s.found) == 0 {
			t.Errorf("%s: the search misses the stored counterexample", id)
		}
		for _, in := range s.found {
			t.Logf("%s: %v", id, in)
			if smaller(in, *claim.Counterexample) {
				t.Errorf("%s: %v is smaller than the stored counterexample", id, in)
			}
		}
	}
}
