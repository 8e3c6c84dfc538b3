package proofs

import (
	"slices"
	"testing"

	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

func TestRandomPlansAreInReachAndNotThePlanners(t *testing.T) {
	for _, n := range []int{12, 40, 300} {
		reached, fusing := 0, 0
		for _, family := range gen.Families() {
			c := newSubject(must(family.Random(n, 1)), reach{quickSteps: 1e8}).at(n/3, spec.Epsilon{})
			if c.plan() == nil || c.randomPlan() == nil {
				continue
			}
			moves := c.randomPlan().Moves()
			if !slices.Equal(moves, c.plan().Moves()) {
				reached++
			}
			if slices.ContainsFunc(moves, func(m exact.Move) bool { return m.Fuse }) {
				fusing++
			}
		}
		if reached < 5 || fusing < 2 {
			t.Errorf("at n = %d, %d families have a random plan, and %d one that fuses", n, reached, fusing)
		}
	}
}
