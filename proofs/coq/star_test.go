package coq_test

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/dks/dks/approx"
	"github.com/dks/dks/exact"
	"github.com/dks/dks/proofs/asprinted"
	"github.com/dks/dks/spec"
)

const starValuesFile = "testdata/star_values.txt"

// A starRow is one line of starValuesFile, whose header gives the format.
type starRow struct {
	line  int
	star  *spec.Star
	k     int
	eps   spec.Epsilon
	edges []spec.Value   // one for each of starAlgorithms; −∞ is no solution
	f     [][]spec.Value // f[j][i]; empty where k < |C0|
}

var starAlgorithms = []struct {
	name  string
	solve func(starRow) (spec.Solution, error)
}{
	{"exact.Trivial", func(r starRow) (spec.Solution, error) { return exact.Trivial(r.star, r.k) }},
	{"exact.Lemma1", func(r starRow) (spec.Solution, error) { return exact.Lemma1(r.star, r.k) }},
	{"exact.Lemma2", func(r starRow) (spec.Solution, error) { return exact.Lemma2(r.star, r.k) }},
	{"approx.Greedy", func(r starRow) (spec.Solution, error) { return approx.Greedy(r.star, r.k) }},
	{"approx.Theorem1", func(r starRow) (spec.Solution, error) { return approx.Theorem1(r.star, r.k, r.eps) }},
}

func TestStarValuesMatchCoq(t *testing.T) {
	rows := readStarRows(t)
	distinct, entries := map[string]bool{}, 0
	for _, row := range rows {
		if err := row.compare(); err != nil {
			t.Errorf("%s:%d: star %v, k = %d: %v", starValuesFile, row.line, row.star, row.k, err)
		}
		distinct[fmt.Sprint(row.star, " ", row.k)] = true
		entries += len(slices.Concat(row.f...))
	}
	t.Logf("%d lines, %d distinct pairs of star and k, %d entries f(i, j)", len(rows), len(distinct), entries)
	if len(distinct) < 1000 {
		t.Error("want 1,000 distinct pairs of star and k")
	}
}

// TestStarValuesReachEveryCase keeps the comparison from passing on easy instances alone.
func TestStarValuesReachEveryCase(t *testing.T) {
	seen := map[string]int{}
	for _, row := range readStarRows(t) {
		trivial, lemma1, search, greedy, scheme := row.edges[0], row.edges[1], row.edges[2], row.edges[3], row.edges[4]
		general := trivial == spec.NegInf
		for name, met := range map[string]bool{
			"a trivial case":                       !general,
			"the search has no solution":           search == spec.NegInf,
			"the greedy has no solution":           greedy == spec.NegInf,
			"Lemma 1 beats a search that succeeds": general && search != spec.NegInf && lemma1 > search,
			"the search beats Lemma 1":             general && search > lemma1,
			"only the search gives the scheme":     general && scheme > max(lemma1, greedy),
			"the scheme falls short of the search": general && scheme < search,
		} {
			seen[name] += 0
			if met {
				seen[name]++
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(seen)) {
		t.Logf("%s: %d", name, seen[name])
		if seen[name] < 10 {
			t.Errorf("want 10 lines where %s", name)
		}
	}
}

// TestStarComparisonSeesEveryValue changes one value at a time.
func TestStarComparisonSeesEveryValue(t *testing.T) {
	rows := readStarRows(t)
	for at := 0; at < len(rows); at += 50 {
		row := rows[at]
		for field, values := range slices.Concat([][]spec.Value{row.edges}, row.f) {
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

// TestPrintedAnswersAreThoseRefuted checks that package asprinted gives answers
// of the kinds that the two refutations in MoreStatements.v cover.
func TestPrintedAnswersAreThoseRefuted(t *testing.T) {
	figures := map[string]int{} // edges, by algorithm, star and k
	for _, row := range readStarRows(t) {
		s := row.star
		if S, err := asprinted.Search(s, row.k, 0); err == nil {
			met := 0
			for i := range s.M() {
				if starPartMeets(s, i, S) {
					met++
				}
			}
			if r := row.k / s.Size(0); met > r {
				t.Errorf("line %d: the printed search draws on %d cliques, but r = %d", row.line, met, r)
			}
			figures[fmt.Sprintf("search on %v, k = %d", s, row.k)], _ = s.Graph().E(S)
		}
		if S, err := asprinted.Greedy(s, row.k); err == nil {
			if starPartMeets(s, 0, S) {
				t.Errorf("line %d: the printed greedy takes a vertex of C'0", row.line)
			}
			figures[fmt.Sprintf("greedy on %v, k = %d", s, row.k)], _ = s.Graph().E(S)
		}
	}
	for name, want := range map[string]int{
		"search on 1; (1,5) (1,3) (1,1), k = 8":                            17,
		"greedy on 14; (1,22) (1,3) (1,2) (1,2) (1,2) (1,2) (1,2), k = 42": 295,
	} {
		if figures[name] != want {
			t.Errorf("the printed %s has %d edges in Go, but %d in Coq", name, figures[name], want)
		}
	}
}

// starPartMeets reports whether S has a vertex of C_i, or of C'0 for i = 0.
func starPartMeets(s *spec.Star, i int, S spec.Solution) bool {
	part := s.C0Prime()
	if i > 0 {
		part = s.C(i)
	}
	return slices.ContainsFunc(part, func(v int) bool { return slices.Contains(S, v) })
}

func (row starRow) compare() error {
	for x, algorithm := range starAlgorithms {
		got, err := row.recount(algorithm.solve(row))
		if err != nil {
			return fmt.Errorf("%s: %w", algorithm.name, err)
		}
		if got != row.edges[x] {
			return fmt.Errorf("%s gives %v in Go, but %v in Coq", algorithm.name, got, row.edges[x])
		}
	}
	if len(row.f) == 0 {
		return nil
	}
	table, err := exact.NewLemma1Table(row.star, row.k)
	if err != nil {
		return err
	}
	for j, column := range row.f {
		for i, want := range column {
			if got := table.F(i, j); got != want {
				return fmt.Errorf("f(%d, %d) is %v in Go, but %v in Coq", i, j, got, want)
			}
		}
	}
	return nil
}

// recount counts an answer's edges on the graph. No solution counts as −∞.
func (row starRow) recount(S spec.Solution, err error) (spec.Value, error) {
	if errors.Is(err, spec.ErrNoSolution) {
		return spec.NegInf, nil
	}
	if err != nil {
		return 0, err
	}
	edges, err := row.star.Graph().Check(S, row.k, spec.Unrestricted)
	return spec.Value(edges), err
}

func readStarRows(t *testing.T) []starRow {
	return readRows(t, starValuesFile, parseStarRow)
}

func parseStarRow(line int, fields [][]spec.Value) (row starRow, err error) {
	row.line = line
	if len(fields) < 3 || len(fields[0])%2 != 1 || len(fields[1]) != 3 || len(fields[2]) != len(starAlgorithms) {
		return row, errors.New("want a star, then k, p and q, then one value for each algorithm")
	}
	var exterior []spec.Exterior
	for ab := range slices.Chunk(fields[0][1:], 2) {
		exterior = append(exterior, spec.Exterior{A: int(ab[0]), B: int(ab[1])})
	}
	if row.star, err = spec.NewStar(int(fields[0][0]), exterior...); err != nil {
		return row, err
	}
	if row.eps, err = spec.NewEpsilon(int(fields[1][1]), int(fields[1][2])); err != nil {
		return row, err
	}
	row.k, row.edges, row.f = int(fields[1][0]), fields[2], fields[3:]
	columns, entries := row.star.M(), row.k-row.star.Size(0)+1
	if entries <= 0 {
		columns = 0
	}
	if len(row.f) != columns || slices.ContainsFunc(row.f, func(c []spec.Value) bool { return len(c) != entries }) {
		return row, fmt.Errorf("want %d columns of f, with %d entries each", columns, max(entries, 0))
	}
	return row, nil
}
