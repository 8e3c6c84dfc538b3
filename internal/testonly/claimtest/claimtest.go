// Package claimtest runs the claims of package proofs inside tests, so that every driver
// reports a failure in the same way.
package claimtest

import (
	"encoding/json"
	"errors"
	"fmt"
	"runtime/debug"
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

// Check runs claims on a recipe, with more effort for one than for many. The
// error describes the first that fails.
func Check(r gen.Recipe, claims ...proofs.Claim) error {
	effort := proofs.Quick
	if len(claims) == 1 {
		effort = proofs.Moderate
	}
	return CheckInstance(Instance(r), effort, claims...)
}

// CheckInstance is [Check] for any instance.
func CheckInstance(in proofs.Instance, effort proofs.Effort, claims ...proofs.Claim) error {
	c, err := proofs.NewCase(in, effort)
	if err != nil {
		return err
	}
	return checkCase(in, c, claims...)
}

func checkCase(in proofs.Instance, c *proofs.Case, claims ...proofs.Claim) error {
	for _, claim := range claims {
		if _, err := claim.Check(c); err != nil {
			line, jsonErr := json.Marshal(in)
			return errors.Join(jsonErr, fmt.Errorf(failure, claim.ID, in, err, line))
		}
	}
	return nil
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

// Fuzz makes f a native target for the claims, with a seed from each of the
// decoder's families, so that plain go test runs it too.
func Fuzz(f *testing.F, claims ...proofs.Claim) {
	for family, input := range gen.Inputs(32) {
		f.Add(append([]byte{byte(family)}, input...))
	}
	fuzz(f, func(r gen.Recipe) error { return Check(r, claims...) })
}

// Refute makes f a native target that hunts for a counterexample to one claim,
// from an empty corpus. It tries each graph at every k, since a fault may show
// at just one.
func Refute(f *testing.F, claim proofs.Claim) {
	fuzz(f, func(r gen.Recipe) error {
		in := Instance(r)
		c, err := proofs.NewCase(in, proofs.Quick)
		for in.K = 0; err == nil && in.K <= in.Graph.N(); in.K++ {
			if c, err = c.At(in.K); err == nil {
				err = checkCase(in, c, claim)
			}
		}
		return err
	})
}

func fuzz(f *testing.F, check func(gen.Recipe) error) {
	// The heap is tiny, so by default the collector would run every few instances.
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	f.Fuzz(func(t *testing.T, data []byte) {
		if err := check(gen.Decode(data, gen.Tree)); err != nil {
			t.Fatal(err)
		}
	})
}
