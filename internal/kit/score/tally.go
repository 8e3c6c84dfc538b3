package score

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/dks/dks/internal/kit/judge"
)

// A tally is a run under way. It holds on to only a few graphs.
type tally struct {
	Run
	overall *scored
	worst   map[string]scored // by family
	earlier pairing           // nil unless there is a run to compare with
	loss    float64           // of Setback

	misses []*judge.Failure // an even sample
	missed int
	rng    *rand.Rand
}

func (t *tally) add(c scored) error {
	if t.earlier != nil {
		before, err := t.earlier.take(c.Result)
		if err != nil {
			return err
		}
		if loss := before.Ratio() - c.Ratio(); loss > t.loss && c.lowest != nil {
			t.loss, t.Setback = loss, c.finding(c.lowest)
		}
	}
	t.Results = append(t.Results, c.Result)
	if c.fault != nil && (t.Fault == nil || graver(c.fault, t.Fault.Failure)) {
		t.Fault, t.Hopeless = c.finding(c.fault), c.fault.Answer.Hopeless
	}
	if len(c.Got) == 0 {
		return nil
	}
	t.Randomised = t.Randomised || slices.Min(c.Got) < slices.Max(c.Got)
	if t.overall == nil || c.lowestRatio() < t.overall.lowestRatio() {
		t.overall, t.Lowest = &c, c.finding(c.lowest)
	}
	if held, found := t.worst[c.Result.Family]; !found || c.lowestRatio() < held.lowestRatio() {
		t.worst[c.Result.Family] = c
	}
	if c.lowest != nil {
		if t.missed++; len(t.misses) < probes {
			t.misses = append(t.misses, c.lowest)
		} else if at := t.rng.IntN(t.missed); at < probes {
			t.misses[at] = c.lowest
		}
	}
	return nil
}

func (c scored) asWorst() *Worst {
	return &Worst{N: c.Result.N, K: c.Result.K, Edges: append([][2]int{}, c.Edges...), Want: c.Want, Got: slices.Min(c.Got)}
}

func (t *tally) summarise() {
	t.Figures, t.Sizes, t.Families = t.figures(t.Results), t.bySize(t.Results), []Family{}
	if t.overall != nil {
		t.Worst = t.overall.asWorst()
	}
	if t.Randomised && t.Lowest != nil {
		t.Worst.Repeat, t.Lowest.Repeat = probes, probes
	}
	if t.Randomised && t.Setback != nil {
		t.Setback.Repeat = probes
	}
	if f := t.Fault; f != nil {
		t.FirstFault = &Fault{Verdict: f.Verdict, Reason: f.Reason, N: f.N, K: f.K, Edges: append([][2]int{}, f.Edges...), Stderr: f.Answer.Stderr}
	}
	families := t.ByFamily()
	for _, name := range slices.Sorted(maps.Keys(families)) {
		family := Family{Name: name, Figures: t.figures(families[name]), Sizes: t.bySize(families[name])}
		if c, found := t.worst[name]; found {
			family.Worst = c.asWorst()
		}
		t.Families = append(t.Families, family)
	}
}
