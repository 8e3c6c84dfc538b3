package fuzz

import (
	"bytes"
	"errors"
	"fmt"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/check"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/score"
)

// Scores say how near a solver came to the optimum.
type Scores struct {
	Cases   int
	Optimal int // cases
	Invalid int // cases with an invalid answer, an impossible value or a panic
	// MeanRatio is the mean ratio to the optimum. Graphs of up to 7 vertices count
	// for at most a tenth of it, and a missing answer scores 0.
	MeanRatio float64
	// WorstRatio is the lowest ratio of a valid answer, and Worst is where it came.
	WorstRatio float64
	Worst      Instance

	report *score.Report
}

// Score measures a solver, which is as for [Check], on every case without
// stopping. It logs a table by family and size, and the worst case. Only an
// invalid answer or a panic fails the test; a time-out scores 0. Calls never
// overlap, so one that lasts twice the time-out ends the test.
//
// Here the default class is "any", and Options.Eps has no effect.
func Score[A []int | int](t testing.TB, solve func(n int, edges [][2]int, k int) A, o Options) Scores {
	t.Helper()
	if o.Class == "" {
		o.Class = string(gen.Any)
	}
	s, err := o.settings()
	if err != nil {
		t.Fatal(err)
	}
	plan, err := cases.NewPlan(s.rules, s.size)
	if err != nil {
		t.Fatal(err)
	}
	c := checker(s, solve)
	var latest *check.Finding
	scorer := score.Scorer{Rules: c.Rules, Solve: c.Solve, Probe: true, Tried: func(fault *check.Finding) { latest = fault }}
	run, err := scorer.Run(t.Context(), plan.Len(), plan.All())
	if errors.Is(err, judge.ErrBusy) && latest != nil {
		t.Fatal("the run cannot go on, since this call has still not returned\n" + report(latest, c.Rules))
	}
	if err != nil {
		t.Fatal(err)
	}
	run.Version, run.Settings = "fuzz.Score", fmt.Sprintf("%+v", o)
	text := "\n" + run.Table() + run.Summary()
	if run.Lowest != nil {
		text += "The worst case:\n" + report(run.Lowest, c.Rules)
	}
	t.Log(text)
	if run.Invalid > 0 {
		t.Error(report(run.Fault, c.Rules))
	}
	scores := Scores{Cases: run.Cases, Optimal: run.Optimal, Invalid: run.Invalid, MeanRatio: run.MeanRatio, report: run.Report}
	if w := run.Worst; w != nil {
		scores.WorstRatio, scores.Worst = *run.WorstRatio, Instance{N: w.N, Edges: w.Edges, K: w.K, Optimum: w.Want}
	}
	return scores
}

// JSON returns the scores as dks score -o saves them. It is nil unless they came from [Score].
func (s Scores) JSON() []byte {
	if s.report == nil {
		return nil
	}
	return s.report.Encode()
}

// Against compares the scores, case by case, with those that [Scores.JSON] or
// dks score saved. It fails if they are worse on the whole, allowing for
// chance, or if the saved ones are damaged or for other cases.
func (s Scores) Against(saved []byte) error {
	if s.report == nil {
		return errors.New("these scores did not come from fuzz.Score")
	}
	before, err := score.Read(bytes.NewReader(saved))
	if err != nil {
		return err
	}
	c, err := score.Compare(before, s.report)
	if err != nil {
		return fmt.Errorf("%w; they were made with %q, and the cases also grow between releases", err, before.Settings)
	}
	if c.Verdict == score.Worse {
		return errors.New(c.Describe(s.report))
	}
	return nil
}
