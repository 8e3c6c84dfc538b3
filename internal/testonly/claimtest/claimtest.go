// Package claimtest runs the claims of package proofs inside tests, so that every driver
// reports a failure in the same way.
package claimtest

import (
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/proofs"
	"github.com/dks/dks/spec"
)

// Holding returns the claims that are expected to hold.
var Holding = sync.OnceValue(func() []proofs.Claim {
	return slices.DeleteFunc(proofs.Ledger(), func(c proofs.Claim) bool { return c.Expected != proofs.Holds })
})

// Claim returns the claim with an id.
func Claim(t testing.TB, id string) proofs.Claim {
	t.Helper()
	for _, claim := range proofs.Ledger() {
		if claim.ID == id {
			return claim
		}
	}
	t.Fatalf("there is no claim %q", id)
	return proofs.Claim{}
}

// Star builds a star from |C'0|, and then a_i and b_i for each exterior clique.
func Star(t testing.TB, prime int, sizes ...int) *spec.Star {
	t.Helper()
	var exterior []spec.Exterior
	for ab := range slices.Chunk(sizes, 2) {
		exterior = append(exterior, spec.Exterior{A: ab[0], B: ab[1]})
	}
	star, err := spec.NewStar(prime, exterior...)
	if err != nil {
		t.Fatal(err)
	}
	return star
}

// Instance builds a recipe.
func Instance(r gen.Recipe) proofs.Instance {
	g := r.Graph()
	return proofs.Instance{Graph: g, K: min(r.K, g.N()), Eps: r.Eps()}
}

// CheckInstance runs claims on an instance. The error describes the first that fails.
func CheckInstance(in proofs.Instance, effort proofs.Effort, claims ...proofs.Claim) error {
	c, err := proofs.NewCase(in, effort)
	for i := 0; err == nil && i < len(claims); i++ {
		_, err = check(claims[i], in, c)
	}
	return err
}

func check(claim proofs.Claim, in proofs.Instance, c *proofs.Case) (proofs.Outcome, error) {
	outcome, err := claim.Check(c)
	if err != nil {
		err = fmt.Errorf(failure, claim.ID, in, err, must(json.Marshal(in)))
	}
	return outcome, err
}

// must is for calls that only a bug can make fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

const failure = `claim %s fails on the %v:
  %w
To replay it, save the next line as proofs/testdata/regressions/NAME.json and run: go test ./proofs -run Regressions
%s`

// Sweep fails the test unless the named claims do as expected on every graph
// of the class with up to n vertices, and each applies to some case.
func Sweep(t *testing.T, class gen.Class, n int, ids ...string) {
	t.Helper()
	report, err := proofs.Sweep(t.Context(), proofs.SweepOptions{N: n, Class: string(class), IDs: ids})
	if err != nil {
		t.Fatal(err)
	}
	for _, tally := range report.Claims {
		if !tally.AsExpected {
			t.Errorf("claim %s, on the %v: %s", tally.ID, tally.Counterexample, tally.Detail)
		}
		if tally.Applied == 0 {
			t.Errorf("claim %s never applied", tally.ID)
		}
	}
}
