package main

import (
	"strings"
	"testing"

	"github.com/dks/dks/proofs"
)

// No run of the shipped claims can show this.
func TestClaimsReportsASurprise(t *testing.T) {
	report := &proofs.Report{Claims: []proofs.Tally{
		{ID: "lemma-1", Expected: proofs.Holds, Applied: 9, Failures: 1},
		{ID: "lemma-2", Expected: proofs.Holds, AsExpected: true, Applied: 9},
		{ID: "printed-search", Expected: proofs.Fails, Applied: 1},
	}}
	var out strings.Builder
	if err := printClaims(&out, proofs.SweepOptions{}, report); err != nil {
		t.Fatal(err)
	}
	if got := out.String(); !strings.HasPrefix(got, "FAIL: 2 of 3 claims") || strings.Count(got, "UNEXPECTED") != 2 {
		t.Errorf("got %s", got)
	}
}
