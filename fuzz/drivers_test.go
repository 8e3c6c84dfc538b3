package fuzz_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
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

func underRapid(t *testing.T, ids []string) {
	if os.Getenv("RAPID_SEED") == "" {
		defaultFlag(t, "rapid.seed", "1")
	}
	defaultFlag(t, "rapid.checks", "300")
	defaultFlag(t, "rapid.nofailfile", "true")
	for _, id := range ids {
		claim := claimtest.Claim(t, id)
		t.Run(claim.ID, rapid.MakeCheck(func(t *rapid.T) {
			if err := claimtest.Check(rapidgen.Recipes(gen.Tree, claimsMaxN).Draw(t, "recipe"), claim); err != nil {
				t.Fatal(err)
			}
		}))
	}
}

func underGopter(t *testing.T, ids []string) {
	for _, id := range ids {
		claim := claimtest.Claim(t, id)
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

// fuzzClaim makes f the native target of one claim. A target's name is the folder
// of its corpus, so it never changes.
func fuzzClaim(f *testing.F, id string) { claimtest.Fuzz(f, claimtest.Claim(f, id)) }

func TestEveryClaimIsUnderEachDriver(t *testing.T) {
	files, err := filepath.Glob("*_test.go")
	if err != nil {
		t.Fatal(err)
	}
	var source strings.Builder
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		source.Write(text)
	}
	listed := slices.Concat(propositionsClaims, epsilonBoundClaims, dpOptimalityClaims, runningTimesClaims, mergeClaims)
	for _, claim := range claimtest.Holding() {
		if !strings.Contains(source.String(), fmt.Sprintf("{ fuzzClaim(f, %q) }", claim.ID)) {
			t.Errorf("%s has no native target", claim.ID)
		}
		if !slices.Contains(listed, claim.ID) {
			t.Errorf("%s is in no list for rapid and gopter", claim.ID)
		}
	}
}
