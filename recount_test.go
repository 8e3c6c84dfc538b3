package dks

import (
	"errors"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

func TestAWrongAnswerIsAContradiction(t *testing.T) {
	for _, vertices := range []spec.Solution{{0}, {0, 0}, {0, 2}, nil} {
		s := solver{
			ctx: t.Context(), g: gen.MustGraph(3, [][2]int{{0, 1}}),
			// It panics on nil.
			run:   func(int) (spec.Solution, error) { return append(vertices[:1], vertices[1:]...), nil },
			value: func(int) (spec.Value, bool) { return 1, true },
		}
		if got, err := s.solve(2); !errors.Is(err, ErrContradiction) || got.Optimal {
			t.Errorf("%v: got %+v, %v", vertices, got, err)
		}
	}
}
