package fuzz_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"pgregory.net/rapid"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/gen/goptergen"
	"github.com/dks/dks/internal/gen/rapidgen"
	"github.com/dks/dks/internal/testonly/claimtest"
)

// claimsMaxN is above all that the generators draw, so it trims nothing.
const claimsMaxN = 1000

var (
	gopterSeed   = flag.Int64("gopter.seed", 1, "the seed of TestClaimsUnderGopter")
	gopterChecks = flag.Int("gopter.checks", 300, "instances for each claim in TestClaimsUnderGopter")
)

// defaultFlag sets one of rapid's flags for this test, unless the user has.
func defaultFlag(t *testing.T, name, value string) {
	f := flag.Lookup(name)
	if f.Value.String() != f.DefValue {
		return
	}
	if err := f.Value.Set(value); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.Value.Set(f.DefValue) })
}

func TestClaimsUnderRapid(t *testing.T) {
	if os.Getenv("RAPID_SEED") == "" {
		defaultFlag(t, "rapid.seed", "1")
	}
	defaultFlag(t, "rapid.checks", "300")
	defaultFlag(t, "rapid.nofailfile", "true")
	for _, claim := range claimtest.Holding() {
		t.Run(claim.ID, rapid.MakeCheck(func(t *rapid.T) {
			if err := claimtest.Check(rapidgen.Recipes(gen.Tree, claimsMaxN).Draw(t, "recipe"), claim); err != nil {
				t.Fatal(err)
			}
		}))
	}
}

func TestClaimsUnderGopter(t *testing.T) {
	for _, claim := range claimtest.Holding() {
		t.Run(claim.ID, func(t *testing.T) {
			parameters := gopter.DefaultTestParametersWithSeed(*gopterSeed)
			parameters.MinSuccessfulTests = *gopterChecks
			result := prop.ForAll(func(r gen.Recipe) string {
				if err := claimtest.Check(r, claim); err != nil {
					return err.Error()
				}
				return ""
			}, goptergen.Recipes(gen.Tree, claimsMaxN).WithLabel("recipe")).Check(parameters)
			if !result.Passed() {
				t.Fatalf("%v with -gopter.seed=%d, after %d instances:\n%s",
					result.Status, *gopterSeed, result.Succeeded, strings.Join(result.Labels, "\n"))
			}
		})
	}
}

func TestEveryClaimHasANativeTarget(t *testing.T) {
	source, err := os.ReadFile("claims_native_test.go")
	if err != nil {
		t.Fatal(err)
	}
	for _, claim := range claimtest.Holding() {
		if !strings.Contains(string(source), fmt.Sprintf("{ fuzzClaim(f, %q) }", claim.ID)) {
			t.Errorf("claims_native_test.go has no target for %s", claim.ID)
		}
	}
}
