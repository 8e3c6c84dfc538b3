package released_test

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dks/dks"
	"github.com/dks/dks/fuzz"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/testonly/released"
	"github.com/dks/dks/proofs"
	"github.com/dks/dks/spec"
)

func describe(n int, edges [][2]int, k int) string {
	return fmt.Sprintf("n=%d m=%d k=%d edges=%s", n, len(edges), k, released.Digest(fmt.Sprint(edges)))
}

// The targets of the paper's claims all read their input with gen.Decode.
func TestReleasedCorpusOfTheClaims(t *testing.T) {
	released.Keep(t, "corpus-claims", func(t *testing.T, folder string) (facts []string) {
		for _, file := range released.Files(t, folder, "corpus") {
			text, err := os.ReadFile(file)
			_, literal, _ := strings.Cut(strings.TrimSpace(string(text)), "[]byte(")
			data, malformed := strconv.Unquote(strings.TrimSuffix(literal, ")"))
			if err := cmp.Or(err, malformed); err != nil {
				t.Fatal(file, err)
			}
			r := gen.Decode([]byte(data), gen.Tree)
			g := r.Graph()
			facts = append(facts, fmt.Sprintf("%s poses %s eps=%v", filepath.Base(file), describe(g.N(), gen.Edges(g), r.K), r.Eps()))
		}
		return facts
	})
}

// FuzzStored is a user's target, with the reference as the solver. Given options
// in its environment, it prints what the solver is asked.
func FuzzStored(f *testing.F) {
	var o fuzz.Options
	options := os.Getenv("DKS_STORED_OPTIONS")
	if err := json.Unmarshal([]byte(cmp.Or(options, "{}")), &o); err != nil {
		f.Fatal(err)
	}
	var variant spec.Variant
	if o.Connected {
		variant = spec.Connected
	}
	fuzz.Fuzz(f, func(n int, edges [][2]int, k int) []int {
		if options != "" {
			fmt.Println("poses", describe(n, edges, k))
		}
		result, err := dks.Solve(context.Background(), gen.MustGraph(n, edges), k, dks.Options{Variant: variant})
		if err != nil {
			panic(err)
		}
		return result.Vertices
	}, o)
}

// The corpus goes where a user keeps one, and this binary runs FuzzStored on it.
func TestReleasedCorpusOfASolver(t *testing.T) {
	released.Keep(t, "corpus-solver", func(t *testing.T, folder string) (facts []string) {
		dir := t.TempDir()
		self, err := os.Executable()
		if err := cmp.Or(err, os.CopyFS(filepath.Join(dir, "testdata/fuzz/FuzzStored"), os.DirFS(filepath.Join(folder, "corpus")))); err != nil {
			t.Fatal(err)
		}
		for _, options := range []string{`{}`, `{"Class":"star"}`, `{"Class":"path","MinK":3}`, `{"Class":"any"}`, `{"Class":"any","Connected":true,"MaxN":12}`} {
			cmd := exec.Command(self, "-test.v", "-test.run=^FuzzStored$/^[0-9a-f]+$")
			cmd.Dir, cmd.Env = dir, append(os.Environ(), "DKS_STORED_OPTIONS="+options)
			out, err := cmd.CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
			input := ""
			for line := range strings.Lines(string(out)) {
				if name, ok := strings.CutPrefix(line, "=== RUN   FuzzStored/"); ok {
					input = strings.TrimSpace(name)
				} else if strings.HasPrefix(line, "poses ") {
					facts = append(facts, fmt.Sprint(options, " ", input, " ", strings.TrimSpace(line)))
				}
			}
		}
		return facts
	})
}

// A failing claim prints its instance as JSON, which users keep as a regression.
func TestReleasedInstances(t *testing.T) {
	released.Keep(t, "instances", func(t *testing.T, folder string) (facts []string) {
		for _, file := range slices.Concat(released.Files(t, folder, "instances"), released.Files(t, folder, "failures")) {
			var in proofs.Instance
			text, err := os.ReadFile(file)
			if err := cmp.Or(err, json.Unmarshal(text, &in)); err != nil {
				t.Fatal(file, err)
			}
			facts = append(facts, fmt.Sprintf("%s holds %s eps=%v", filepath.Base(file), describe(in.Graph.N(), gen.Edges(in.Graph), in.K), in.Eps))
		}
		return facts
	})
}
