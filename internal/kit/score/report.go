package score

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"slices"

	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/spec"
)

// FormatVersion rises only when a key changes its meaning or goes away.
const FormatVersion = 1

// A Report is the scores of one run, as they are saved.
type Report struct {
	FormatVersion int    `json:"format_version"`
	Version       string `json:"version"`  // of the build that wrote it
	Settings      string `json:"settings"` // what chose the cases, for people
	Connected     bool   `json:"connected"`
	OwnGraphs     bool   `json:"own_graphs"`
	Randomised    bool   `json:"randomised"` // the solver was seen to give one case two scores
	Interrupted   bool   `json:"interrupted,omitempty"`
	Figures
	Worst      *Worst      `json:"worst"`
	FirstFault *Fault      `json:"first_fault,omitempty"`
	Sizes      []Size      `json:"sizes"`
	Families   []Family    `json:"families"`
	Against    *Comparison `json:"against,omitempty"`
	Results    []Result    `json:"results"`
}

// Figures sum up some cases.
type Figures struct {
	Cases    int `json:"cases"`
	Optimal  int `json:"optimal"`  // cases in which every answer was
	Invalid  int `json:"invalid"`  // cases with an invalid answer, an impossible value or a crash
	Timeouts int `json:"timeouts"` // cases with a time-out

	// In these two, tiny graphs weigh little, and a missing answer scores 0.
	OptimalShare float64  `json:"optimal_share"`
	MeanRatio    float64  `json:"mean_ratio"`
	WorstRatio   *float64 `json:"worst_ratio"` // of the valid answers; nil if there are none

	Seconds       float64 `json:"seconds"` // the sum over the cases
	MedianSeconds float64 `json:"median_seconds"`
	MaxSeconds    float64 `json:"max_seconds"`
}

// Worst is the first of the valid answers with the lowest ratio.
type Worst struct {
	N      int      `json:"n"`
	K      int      `json:"k"`
	Edges  [][2]int `json:"edges"`
	Want   int      `json:"want"`
	Got    int      `json:"got"`
	Repeat int      `json:"repeat,omitempty"` // how many tries a replay makes, for a randomised solver
	Replay string   `json:"replay,omitempty"`
}

// A Fault is a case that got no valid answer.
type Fault struct {
	Verdict judge.Verdict `json:"verdict"`
	Reason  string        `json:"reason"`
	N       int           `json:"n"`
	K       int           `json:"k"`
	Edges   [][2]int      `json:"edges"`
	Stderr  string        `json:"stderr"`
	Replay  string        `json:"replay,omitempty"`
}

// Variant returns the problem that was posed.
func (r *Report) Variant() spec.Variant {
	if r.Connected {
		return spec.Connected
	}
	return spec.Unrestricted
}

// A Family is the figures for one kind of graph, or for one of the user's files.
type Family struct {
	Name string `json:"family"`
	Figures
	Worst *Worst `json:"worst"`
	Sizes []Size `json:"sizes"`
}

// A Size is the figures for the graphs of MinN to MaxN vertices.
type Size struct {
	MinN int `json:"min_n"`
	MaxN int `json:"max_n"`
	Figures
}

// A Result is what came of one case.
type Result struct {
	ID       string  `json:"id"`
	Family   string  `json:"family"`
	N        int     `json:"n"`
	K        int     `json:"k"`
	Want     int     `json:"want"`
	Got      []int   `json:"got"` // the edges of each valid answer
	Invalid  int     `json:"invalid,omitempty"`
	Timeouts int     `json:"timeouts,omitempty"`
	Seconds  float64 `json:"seconds"`        // the median over the tries
	Cold     bool    `json:"cold,omitempty"` // that includes the start of a solver in batch
}

// identify names an instance as the solver sees it. Saved scores depend on it, so it must not change.
func identify(in judge.Input, variant spec.Variant) string {
	data := []byte{0}
	if variant == spec.Connected {
		data[0] = 1
	}
	pair := func(a, b int) { data = binary.AppendUvarint(binary.AppendUvarint(data, uint64(a)), uint64(b)) }
	pair(in.N, in.K)
	for _, e := range in.Edges {
		pair(e[0], e[1])
	}
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}

func (r Result) tries() int { return len(r.Got) + r.Invalid + r.Timeouts }

func (r Result) ratioOf(got int) float64 {
	if r.Want == 0 {
		return 1
	}
	return float64(got) / float64(r.Want)
}

// Ratio returns the mean ratio to the optimum, in which a missing answer scores 0.
func (r Result) Ratio() float64 {
	// Whole numbers are summed first, so that equal scores give equal ratios.
	var edges int64
	for _, got := range r.Got {
		edges += int64(got)
	}
	if r.Want == 0 {
		return float64(len(r.Got)) / float64(r.tries())
	}
	return float64(edges) / (float64(r.Want) * float64(r.tries()))
}

func (r Result) lowestRatio() float64 { return r.ratioOf(slices.Min(r.Got)) }

func (r Result) optimalTries() (count int) {
	for _, got := range r.Got {
		if got == r.Want {
			count++
		}
	}
	return count
}

const (
	// Graphs of up to tinyN vertices are many and easy, so together they get at most tinyShare of the weight.
	tinyN     = 7
	tinyShare = 0.1
)

// weigher returns the weight of each of these results. The weights sum to 1.
func (r *Report) weigher(results []Result) func(Result) float64 {
	all, tiny := float64(len(results)), 0.0
	for _, result := range results {
		if result.N <= tinyN {
			tiny++
		}
	}
	return func(result Result) float64 {
		switch {
		case r.OwnGraphs || tiny == all || tiny <= tinyShare*all:
			return 1 / all
		case result.N <= tinyN:
			return tinyShare / tiny
		}
		return (1 - tinyShare) / (all - tiny)
	}
}

func (r *Report) figures(results []Result) Figures {
	f, weigh, total := Figures{Cases: len(results)}, r.weigher(results), 0.0
	for _, result := range results {
		hits, weight := result.optimalTries(), weigh(result)
		f.Optimal += hits / result.tries()
		f.Invalid += min(result.Invalid, 1)
		f.Timeouts += min(result.Timeouts, 1)
		f.OptimalShare += weight * (float64(hits) / float64(result.tries()))
		f.MeanRatio += weight * result.Ratio()
		total += weight
		if len(result.Got) > 0 && (f.WorstRatio == nil || result.lowestRatio() < *f.WorstRatio) {
			f.WorstRatio = new(result.lowestRatio())
		}
		f.Seconds += result.Seconds
	}
	if len(results) > 0 {
		// Rounding keeps total from 1, and an exact solver must score exactly 1.
		f.OptimalShare, f.MeanRatio = f.OptimalShare/total, f.MeanRatio/total
		f.MedianSeconds, f.MaxSeconds = Times(results)
	}
	return f
}

// Times returns the median and the longest time of some results. It leaves out
// those that include the start of a solver in batch, if there are others.
func Times(results []Result) (middle, longest float64) {
	var seconds []float64
	allCold := !slices.ContainsFunc(results, func(r Result) bool { return !r.Cold })
	for _, r := range results {
		if !r.Cold || allCold {
			seconds = append(seconds, r.Seconds)
		}
	}
	return median(seconds), slices.Max(seconds)
}

// ByFamily groups the results.
func (r *Report) ByFamily() map[string][]Result {
	families := map[string][]Result{}
	for _, result := range r.Results {
		families[result.Family] = append(families[result.Family], result)
	}
	return families
}

// bands are the upper ends of the ranges of n.
var bands = []int{tinyN, 30, 100, 300, 1000, 10_000, 100_000, spec.MaxVertices}

func (r *Report) bySize(results []Result) []Size {
	groups, sizes := make([][]Result, len(bands)), []Size{}
	for _, result := range results {
		band, _ := slices.BinarySearch(bands, result.N)
		groups[band] = append(groups[band], result)
	}
	byN := func(a, b Result) int { return a.N - b.N }
	for _, group := range groups {
		if len(group) > 0 {
			sizes = append(sizes, Size{slices.MinFunc(group, byN).N, slices.MaxFunc(group, byN).N, r.figures(group)})
		}
	}
	return sizes
}
