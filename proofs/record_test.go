package proofs

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
)

var recordTo = flag.Int("record", 0, "extend the recorded sweeps that -run selects up to this many vertices")

// A record is a long sweep, kept in testdata/sweeps with one line for each n.
// docs/claims.md takes its figures from the records.
type record struct {
	name, class string
	has         func(Claim) bool
	recomputed  int // every test run sweeps up to this n again
}

// records lists them by their reach, so a claim is reported from the first that has it.
var records = []record{
	// The stars that are swept have three cliques or more.
	{"stars", "star", func(c Claim) bool { return c.given[0].text == isStar.text && c.ID != "assumption-ii" }, 11},
	{"graphs", "any", func(c Claim) bool { return c.given[0].text == anyGraph.text }, 5},
	{"trees", "tree", func(c Claim) bool { return c.given[0].text != anyGraph.text }, 8},
}

// A level holds the counts on the graphs of exactly N vertices.
type level struct {
	N      int `json:"n"`
	Graphs int `json:"graphs"`
	// For each claim, the cases that were decided, those of them that failed, and those out of reach.
	Claims map[string][3]int64 `json:"claims"`
}

func (r record) file() string { return "testdata/sweeps/" + r.name + ".jsonl" }

func (r record) levels() (levels []level) {
	text, err := os.ReadFile(r.file())
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for line := range bytes.Lines(must(text, err)) {
		var l level
		if err := json.Unmarshal(line, &l); err != nil {
			panic(err)
		}
		levels = append(levels, l)
	}
	return levels
}

func (r record) ids() (ids []string) {
	for _, claim := range Ledger() {
		if r.has(claim) {
			ids = append(ids, claim.ID)
		}
	}
	return ids
}

func (r record) sweep(t *testing.T, n int, ids []string) level {
	report, _, err := sweepFrom(t.Context(), n, SweepOptions{N: n, Class: r.class, IDs: ids})
	if err != nil {
		t.Fatal(err)
	}
	l := level{n, report.Swept[n-1], map[string][3]int64{}}
	for _, tally := range report.Claims {
		if !tally.AsExpected {
			t.Fatalf("claim %s, on the %v: %s", tally.ID, tally.Counterexample, tally.Detail)
		}
		l.Claims[tally.ID] = [3]int64{tally.Applied, tally.Failures, tally.OutOfReach}
	}
	return l
}

// extend sweeps what the record lacks, and saves it after each n.
func (r record) extend(t *testing.T, most int) {
	levels := r.levels()
	for n := 1; n <= most; n++ {
		if n > len(levels) {
			levels = append(levels, level{Claims: map[string][3]int64{}})
		}
		known := levels[n-1].Claims
		missing := slices.DeleteFunc(r.ids(), func(id string) bool { _, has := known[id]; return has })
		if len(missing) == 0 {
			continue
		}
		levels[n-1] = r.sweep(t, n, missing)
		maps.Copy(levels[n-1].Claims, known)
		var text strings.Builder
		for _, l := range levels {
			text.WriteString(string(must(json.Marshal(l))) + "\n")
		}
		if err := errors.Join(os.WriteFile(r.file()+".new", []byte(text.String()), 0o644), os.Rename(r.file()+".new", r.file())); err != nil {
			t.Fatal(err)
		}
		t.Logf("recorded n = %d", n)
	}
}

// A claim whose counts have moved is no longer the claim that was swept.
func TestRecordedSweeps(t *testing.T) {
	for _, r := range records {
		t.Run(r.name, func(t *testing.T) {
			r.extend(t, *recordTo)
			levels := r.levels()
			if len(levels) < r.recomputed {
				t.Fatalf("%s stops at n = %d", r.file(), len(levels))
			}
			for i, want := range levels[:r.recomputed] {
				got := r.sweep(t, i+1, r.ids())
				if got.N != want.N || got.Graphs != want.Graphs || len(got.Claims) != len(want.Claims) {
					t.Errorf("n = %d has %d graphs and %d claims, but %s has %d and %d; see docs/testing.md",
						got.N, got.Graphs, len(got.Claims), r.file(), want.Graphs, len(want.Claims))
				}
				for _, id := range r.ids() {
					if got.Claims[id] != want.Claims[id] {
						t.Errorf("at n = %d, %s has [decided, failed, out of reach] = %v, but %s has %v; see docs/testing.md",
							got.N, id, got.Claims[id], r.file(), want.Claims[id])
					}
				}
			}
		})
	}
}

// The sweep itself must not slacken with n, so one cheap claim is swept again further out.
func TestALargerRecordedLevel(t *testing.T) {
	const id, n = "printed-exchange", 15
	stars := records[0]
	if got, want := stars.sweep(t, n, []string{id}), stars.levels()[n-1]; got.Graphs != want.Graphs || got.Claims[id] != want.Claims[id] {
		t.Errorf("got %+v, but %s has %d graphs and %v", got, stars.file(), want.Graphs, want.Claims[id])
	}
}

// A coverage says how far a record decided a claim on every case.
type coverage struct {
	record          string
	n               int
	decided, failed int64
}

func sweptCoverage(c Claim) coverage {
	r := records[slices.IndexFunc(records, func(r record) bool { return r.has(c) })]
	total := coverage{record: r.name}
	for _, l := range r.levels() {
		counts, has := l.Claims[c.ID]
		if !has || counts[2] > 0 {
			break
		}
		total.n, total.decided, total.failed = l.N, total.decided+counts[0], total.failed+counts[1]
	}
	return total
}
