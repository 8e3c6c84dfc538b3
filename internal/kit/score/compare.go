package score

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/printable"
)

// A Verdict says how a run compares with an earlier one, on the whole.
type Verdict string

// The verdicts.
const (
	Same    Verdict = "same"    // on every case
	Similar Verdict = "similar" // gains and losses that chance would explain
	Better  Verdict = "better"
	Worse   Verdict = "worse"
)

// A Comparison is a run against an earlier one of the same cases.
type Comparison struct {
	Verdict   Verdict  `json:"verdict"`
	Better    int      `json:"better"` // cases
	Worse     int      `json:"worse"`
	MeanRatio float64  `json:"mean_ratio"` // of the earlier run
	Seconds   float64  `json:"seconds"`    // of the earlier run
	Changes   []Change `json:"changes"`    // from the largest loss to the largest gain
}

// A Change is a case whose ratio moved.
type Change struct {
	ID     string  `json:"id"`
	Family string  `json:"family"`
	N      int     `json:"n"`
	K      int     `json:"k"`
	Want   int     `json:"want"`
	Before float64 `json:"before"`
	After  float64 `json:"after"`
}

// ErrOtherCases is wrapped when two runs cannot be compared.
var ErrOtherCases = errors.New("the saved scores are for other cases")

// A pairing holds the earlier results that have no partner yet, by ID.
type pairing map[string][]Result

func newPairing(before *Report, cases int) (pairing, error) {
	if cases != len(before.Results) {
		return nil, fmt.Errorf("%w: they have %d, and this run has %d", ErrOtherCases, len(before.Results), cases)
	}
	p := pairing{}
	for _, r := range before.Results {
		p[r.ID] = append(p[r.ID], r)
	}
	return p, nil
}

func (p pairing) take(now Result) (Result, error) {
	left := p[now.ID]
	if len(left) == 0 || left[0].N != now.N || left[0].K != now.K || left[0].Want != now.Want {
		return Result{}, fmt.Errorf("%w: they lack this run's %s with n=%d k=%d", ErrOtherCases, printable.Name(now.Family), now.N, now.K)
	}
	p[now.ID] = left[1:]
	return left[0], nil
}

// Compare sets a run against an earlier one, case by case.
func Compare(before, now *Report) (*Comparison, error) {
	earlier, err := newPairing(before, len(now.Results))
	if err != nil {
		return nil, err
	}
	c := &Comparison{Verdict: Similar, MeanRatio: before.MeanRatio, Seconds: before.Seconds, Changes: []Change{}}
	var pools []pool
	var gain, loss float64
	weigh := now.weigher(now.Results)
	for _, r := range now.Results {
		old, err := earlier.take(r)
		if err != nil {
			return nil, err
		}
		if p := newPool(old, r, weigh(r)); slices.Min(p.scores) < slices.Max(p.scores) {
			pools = append(pools, p)
		}
		switch change := weigh(r) * (r.Ratio() - old.Ratio()); {
		case change > 0:
			c.Better, gain = c.Better+1, gain+change
		case change < 0:
			c.Worse, loss = c.Worse+1, loss-change
		default:
			continue
		}
		c.Changes = append(c.Changes, Change{r.ID, r.Family, r.N, r.K, r.Want, old.Ratio(), r.Ratio()})
	}
	slices.SortStableFunc(c.Changes, func(a, b Change) int { return cmp.Compare(a.After-a.Before, b.After-b.Before) })

	// A time-out comes and goes with the machine's load, so it is a matter of chance too.
	steady := !before.Randomised && !now.Randomised && before.Timeouts+now.Timeouts == 0
	switch {
	case len(c.Changes) == 0:
		c.Verdict = Same
	case !(steady && max(gain, loss) >= lopsided*min(gain, loss)) && byChance(pools, gain-loss):
	case gain > loss:
		c.Verdict = Better
	default:
		c.Verdict = Worse
	}
	return c, nil
}

const (
	// For a solver with no randomness, losses this many times the gains need no further test.
	// Less than that may come of a new way to break ties, which acts as a new seed does.
	lopsided = 2
	// A change is beyond chance if fewer than rare shuffles of the two runs' answers bring
	// as large a one. An unchanged solver is thus called worse at most once in 500 runs.
	shuffles, rare = 4999, 10
)

// A pool is both runs' weighted scores on one case.
type pool struct {
	scores []float64
	later  int // how many are the later run's
	sum    float64
}

func newPool(before, now Result, weight float64) pool {
	p := pool{scores: make([]float64, before.tries()+now.tries()), later: now.tries()}
	for i, got := range slices.Concat(before.Got, now.Got) {
		p.scores[i] = weight * now.ratioOf(got)
		p.sum += p.scores[i]
	}
	return p
}

// byChance is a permutation test. If the solver is unchanged, it is arbitrary
// which of the answers to a case fell to which run.
func byChance(pools []pool, change float64) bool {
	rng, asLarge := gen.Rand(0), 0
	for range shuffles {
		shuffled := 0.0
		for _, p := range pools {
			later := 0.0
			for i := range p.later {
				j := i + rng.IntN(len(p.scores)-i)
				p.scores[i], p.scores[j] = p.scores[j], p.scores[i]
				later += p.scores[i]
			}
			shuffled += later/float64(p.later) - (p.sum-later)/float64(len(p.scores)-p.later)
		}
		// The margin lets a tie count, whatever the rounding.
		if shuffled*math.Copysign(1, change) >= math.Abs(change)-1e-13 {
			if asLarge++; asLarge == rare {
				return true
			}
		}
	}
	return false
}
