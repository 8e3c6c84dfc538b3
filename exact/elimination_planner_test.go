package exact

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

// A fault of the planner changes no answer. It shows as a dearer plan, or as
// more work to find one, which these tests count instead of timing it.

// lattice is a square grid that keeps each edge with some chance, like a road map.
func lattice(side int, keep float64) *spec.Graph {
	rng := gen.Rand(1)
	var edges [][2]int
	for v := range side * side {
		if v%side > 0 && rng.Float64() < keep {
			edges = append(edges, [2]int{v - 1, v})
		}
		if v >= side && rng.Float64() < keep {
			edges = append(edges, [2]int{v - side, v})
		}
	}
	return gen.Shuffle(gen.MustGraph(side*side, edges), 1)
}

// checkLinks compares what the links keep up move by move with the draft's graph and tables.
func checkLinks(t *testing.T, l *links) {
	t.Helper()
	for v := range l.g.N() {
		for _, table := range l.mentions[v] {
			unlinked := func(a axis) bool { return int(a.group) != v && !l.linked(a.group, int32(v)) }
			if !l.used[table.number] && slices.ContainsFunc(table.scope, unlinked) {
				t.Fatalf("group %d is not linked to all of the scope %v", v, table.scope)
			}
		}
		if !l.has(v) {
			continue
		}
		want, sum := []int32{}, uint64(0)
		for w := range l.g.N() {
			if how := byTable; l.has(w) && l.linked(int32(v), int32(w)) {
				if l.g.HasEdge(v, w) {
					how = byEdge
				}
				want, sum = append(want, int32(w)), sum+hash(w, how)
			}
		}
		if got := slices.Sorted(slices.Values(l.around(v))); !slices.Equal(got, want) || l.count(v) != len(want) || l.sum[v] != sum {
			t.Fatalf("group %d has the links %v, counted as %d, with the sum %d; want %v and %d", v, got, l.count(v), l.sum[v], want, sum)
		}
	}
}

func TestLinksFollowTheMoves(t *testing.T) {
	for seed, family := range gen.Families() {
		g, _ := family.Random(45, uint64(seed))
		l := newLinks(newDraft(g, 3))
		for _, v := range gen.Rand(uint64(seed)).Perm(g.N()) {
			for w := range g.N() {
				if l.has(w) {
					if u, found := l.twinOf(w); found && w == v {
						l.fuse(u, w)
					}
				}
			}
			if l.has(v) {
				l.eliminate(v, true)
			}
			checkLinks(t, l)
		}
	}
}

func TestANewLinkRescoresTheGroupsLinkedToBothEnds(t *testing.T) {
	l := newLinks(newDraft(gen.MustGraph(5, [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {1, 4}}), 2))
	l.unscored = worklist{listed: make([]bool, 5)}
	if l.unlinkedPairs(l.around(1)) != 3 {
		t.Errorf("got %d unlinked pairs among three groups without links", l.unlinkedPairs(l.around(1)))
	}
	if l.eliminate(0, true); !slices.Equal(slices.Sorted(slices.Values(l.unscored.queue)), []int32{1, 2, 3}) {
		t.Errorf("the groups to score again are %v", l.unscored.queue)
	}
}

// A watch counts the looks at a context. It is cancelled at the look numbered last.
type watch struct {
	context.Context
	looks, last int
}

func (w *watch) Err() error {
	if w.looks++; w.last > 0 && w.looks >= w.last {
		return context.Canceled
	}
	return nil
}

func firstTry(t *testing.T, g *spec.Graph, k int) (*planner, *Plan) {
	p := newPlanner(g, k, 0)
	return p, p.run(t.Context(), func(Cost) bool { return false }, Limits{}.filled())
}

func TestLaterTriesFindCheaperPlans(t *testing.T) {
	g := lattice(20, 0.75)
	_, first := firstTry(t, g, 50)
	for _, limits := range []Limits{{}, {MaxSteps: first.cost.Steps / 3}, {MaxMemory: int64(first.cost.Bytes / 3)}} {
		if plan, err := FindPlan(t.Context(), g, 50, limits); err != nil {
			t.Errorf("%+v: %v", limits, err)
		} else if plan.cost.Steps > first.cost.Steps/3 {
			t.Errorf("%+v: the plan takes %.1e steps, and that of the first try %.1e", limits, plan.cost.Steps, first.cost.Steps)
		}
	}
}

func TestTheTriesAreInProportionToWhatTheyCouldSave(t *testing.T) {
	g, usual := gen.MustGraph(90, nil), Limits{}.filled()
	for name, c := range map[string]struct {
		cost   Cost
		limits Limits
		tries  int
	}{
		"cheap":                   {Cost{1e6, 1e6}, usual, 1},
		"dear":                    {Cost{2e7, 9e6}, usual, 10},
		"very dear":               {Cost{1e10, 1e9}, usual, mostTries},
		"cheap, but over a limit": {Cost{1e6, 1e6}, Limits{usual.MaxSteps, 1}, 4},
		"a little over the limit": {Cost{1e11, 1e9}, usual, mostTries},
		"far over the limit":      {Cost{1e13, 1e9}, usual, 4},
	} {
		tries := 1
		for tries < 1000 && worthAnotherTry(&Plan{g: g, cost: c.cost}, tries, c.limits, usual) {
			tries++
		}
		if tries != c.tries {
			t.Errorf("%s: got %d tries, want %d", name, tries, c.tries)
		}
	}
}

func TestThePlannerGivesUpEarlyOnAWideGraph(t *testing.T) {
	rng := gen.Rand(1)
	var edges [][2]int
	for range 6000 {
		edges = append(edges, [2]int{rng.IntN(1000), rng.IntN(1000)})
	}
	g := gen.MustGraph(1000, edges)
	p, plan := firstTry(t, g, 50)
	if plan != nil || p.left < 500 {
		t.Errorf("it went on until %d groups were left", p.left)
	}
	if _, err := FindPlan(t.Context(), g, 50, Limits{}); !errors.Is(err, spec.ErrLimit) || !strings.Contains(err.Error(), "too wide") {
		t.Errorf("got %v", err)
	}
}

func TestThePlannerWatchesItsContext(t *testing.T) {
	g, _ := gen.PlainTree.Random(5000, 1)
	whole := &watch{Context: t.Context()}
	if _, err := FindPlan(whole, g, 2, Limits{}); err != nil || whole.looks < 10 || whole.looks > 100 {
		t.Fatalf("got %v after %d looks", err, whole.looks)
	}
	cut := &watch{Context: t.Context(), last: 5}
	if _, err := FindPlan(cut, g, 2, Limits{}); !errors.Is(err, context.Canceled) || cut.looks > cut.last+2 {
		t.Errorf("got %v after %d looks", err, cut.looks)
	}
}

// The vertices 0 and 1 become twins as 4 to 7 go. Each of those leaves a table
// over a twin and 2 or 3, and a fuse would put 2 and 3 in one table.
func TestTwinsAreFusedOnlyIfThatLinksNoNewPair(t *testing.T) {
	edges := [][2]int{{0, 4}, {4, 2}, {0, 5}, {5, 3}, {1, 6}, {6, 2}, {1, 7}, {7, 3}}
	for linked, edges := range map[bool][][2]int{false: edges, true: append(edges, [2]int{2, 3})} {
		l := newLinks(newDraft(gen.MustGraph(8, edges), 3))
		for v := 4; v < 8; v++ {
			l.eliminate(v, false)
		}
		l.twinOf(0)
		if _, found := l.twinOf(1); found != linked {
			t.Errorf("2 and 3 are linked: %t, but a twin is found: %t", linked, found)
		}
	}
}

func TestAnIllegalMoveOfThePlannerIsNotMade(t *testing.T) {
	defer func() {
		if err, _ := recover().(error); err == nil || !strings.Contains(err.Error(), "not twins") {
			t.Errorf("got %v", err)
		}
	}()
	newLinks(newDraft(gen.MustGraph(3, [][2]int{{0, 1}}), 2)).fuse(0, 2)
}
