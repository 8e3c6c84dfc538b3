package score

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/dks/dks/internal/printable"
)

// Table returns the figures by family and size, and then by size alone.
func (r *Report) Table() string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	row := func(family, n, cases, optimal, mean, worst, middle, longest, missing string) {
		fmt.Fprintf(w, "%s\t%s\t%5s\t%7s\t%5s\t%5s\t%11s\t%9s", family, n, cases, optimal, mean, worst, middle, longest)
		if r.Invalid+r.Timeouts > 0 {
			fmt.Fprintf(w, "\t%s", missing)
		}
		fmt.Fprintln(w)
	}
	rows := func(name string, sizes []Size) {
		for _, s := range sizes {
			n, worst := fmt.Sprint(s.MinN), "-"
			if s.MaxN > s.MinN {
				n = fmt.Sprintf("%d-%d", s.MinN, s.MaxN)
			}
			if s.WorstRatio != nil {
				worst = ratioText(*s.WorstRatio)
			}
			row(name, n, fmt.Sprint(s.Cases), shareText(s.OptimalShare), ratioText(s.MeanRatio), worst,
				timeText(s.MedianSeconds), timeText(s.MaxSeconds), fmt.Sprintf("%d, %d", s.Invalid, s.Timeouts))
			name = ""
		}
	}
	row("family", "n", "cases", "optimal", "mean", "worst", "median time", "longest", "invalid, timed out")
	for _, f := range r.Families {
		rows(printable.Line(f.Name), f.Sizes)
	}
	if len(r.Families) > 1 {
		rows("all", r.Sizes)
	}
	w.Flush() // a Builder does not fail
	return b.String()
}

// Summary returns the headline figures, in a line or two.
func (r *Report) Summary() string {
	text := fmt.Sprintf("score: mean ratio %s, %s optimal, in %s", ratioText(r.MeanRatio), shareText(r.OptimalShare), printable.Count(r.Cases, "case", "cases"))
	if r.Invalid > 0 {
		text += fmt.Sprintf("; %d with an invalid answer or a crash", r.Invalid)
	}
	if r.Timeouts > 0 {
		text += fmt.Sprintf("; %d timed out", r.Timeouts)
	}
	if !r.OwnGraphs && len(r.Sizes) > 1 && r.Sizes[0].MaxN <= tinyN && float64(r.Sizes[0].Cases) > tinyShare*float64(r.Cases) {
		text += fmt.Sprintf("\nThe %d cases of up to %d vertices count for a tenth of those figures.", r.Sizes[0].Cases, tinyN)
	}
	return text + "\n"
}

// shownChanges is how many losses, and how many gains, are listed.
const shownChanges = 5

// Describe returns the comparison for people. The later run is now.
func (c *Comparison) Describe(now *Report) string {
	var b strings.Builder
	list := func(label string, changes []Change) {
		for _, change := range changes[:min(len(changes), shownChanges)] {
			fmt.Fprintf(&b, "  %-8s %s n=%d k=%d: from %.6g to %.6g edges, of %d\n", label, printable.Line(change.Family), change.N, change.K,
				math.Round(100*change.Before*float64(change.Want))/100, math.Round(100*change.After*float64(change.Want))/100, change.Want)
		}
		if len(changes) > shownChanges {
			fmt.Fprintf(&b, "  %-8s and %d more\n", label, len(changes)-shownChanges)
		}
	}
	fmt.Fprintf(&b, "against the saved scores: %d better, %d worse, %d the same\n", c.Better, c.Worse, now.Cases-c.Better-c.Worse)
	gains := slices.Clone(c.Changes[c.Worse:])
	slices.Reverse(gains)
	list("worse", c.Changes[:c.Worse])
	list("better", gains)
	fmt.Fprintf(&b, "  mean     from %.4f to %.4f\n", c.MeanRatio, now.MeanRatio)
	fmt.Fprintf(&b, "  time     from %s to %s\n", timeText(c.Seconds), timeText(now.Seconds))
	return b.String() + verdictInWords[c.Verdict] + "\n"
}

var verdictInWords = map[Verdict]string{
	Same:    "the same on every case",
	Similar: "similar on the whole: chance would explain the difference",
	Better:  "better on the whole",
	Worse:   "worse on the whole",
}

// Neither of these rounds up to a perfect score.

func ratioText(ratio float64) string { return fmt.Sprintf("%.3f", belowOne(ratio, 0.999)) }
func shareText(share float64) string { return fmt.Sprintf("%.0f%%", 100*belowOne(share, 0.99)) }

func belowOne(x, most float64) float64 {
	if x < 1 {
		return min(x, most)
	}
	return x
}

func timeText(seconds float64) string {
	switch {
	case seconds < 0.001:
		return fmt.Sprintf("%.3f ms", 1000*seconds)
	case seconds < 1:
		return fmt.Sprintf("%.1f ms", 1000*seconds)
	}
	return fmt.Sprintf("%.1f s", seconds)
}
