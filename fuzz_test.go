package dks_test

import (
	"testing"

	"github.com/dks/dks/internal/testonly/claimtest"
)

// FuzzPaper runs every claim that is expected to hold. It must stay the only
// target in this package, or go test -fuzz=. would refuse to choose.
func FuzzPaper(f *testing.F) { claimtest.FuzzAll(f, claimtest.Holding()...) }
