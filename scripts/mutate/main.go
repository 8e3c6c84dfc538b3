// Command mutate makes small faulty edits, called mutants, and runs the edited
// package's own tests on each. It changes no file of the module. Run it through
// scripts/mutate.sh; docs/mutation.md has the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

var packages = []string{
	"spec", "oracle", "approx", "internal/starchoice", "exact", "proofs", "internal/kit/judge", "internal/kit/check",
}

type options struct {
	again                   string
	planted, alone, verbose bool
}

func main() {
	var o options
	flag.StringVar(&o.again, "again", "", "run only the mutants that survived in this saved `output`")
	flag.BoolVar(&o.planted, "planted", false, "run only the edits in planted.go")
	flag.BoolVar(&o.alone, "alone", false, "build each mutant by itself: slow, and a check on the combined build")
	flag.BoolVar(&o.verbose, "v", false, "print the killed mutants too")
	flag.Parse()
	targets := flag.Args()
	if len(targets) == 0 {
		targets = packages
	}
	if err := run(os.Stdout, targets, o); err != nil {
		fmt.Fprintln(os.Stderr, "mutate:", err)
		os.Exit(1)
	}
}

// run prints each mutant that is not killed, and then the counts for each target.
func run(out io.Writer, targets []string, o options) error {
	work, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work)
	var missed []error
	table := "\n| Target | Killed | Ran away | Survived | Did not compile |\n|---|---|---|---|---|\n"
	for _, target := range targets {
		mutants, err := choose(target, o)
		if err != nil {
			return err
		}
		count := map[verdict]int{}
		err = try(work, mutants, o.alone, func(m *mutant, v verdict) {
			count[v]++
			if v != killed || o.verbose {
				fmt.Fprintf(out, "%s\t%s\t%s\n", v, m, m.line())
			}
			if m.planted && v != killed {
				missed = append(missed, fmt.Errorf("the planted fault %s was not killed", m))
			}
		})
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		table += fmt.Sprintf("| `%s` | %d | %d | %d | %d |\n", target, count[killed], count[ranAway], count[survived], count[notCompiled])
	}
	fmt.Fprint(out, table)
	return errors.Join(missed...)
}

// choose lists the mutants of a package's folder, or of one file.
func choose(target string, o options) ([]*mutant, error) {
	paths := []string{filepath.Clean(target)}
	if filepath.Ext(target) != ".go" {
		paths, _ = filepath.Glob(filepath.Join(target, "*.go"))
	}
	paths = slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") })
	if len(paths) == 0 {
		return nil, fmt.Errorf("%s has no Go code to mutate: name a folder or a file, from the module's root", target)
	}
	var mutants []*mutant
	for _, path := range paths {
		s, err := parse(path)
		if err != nil {
			return nil, err
		}
		found, err := plant(s)
		if err != nil {
			return nil, err
		}
		mutants = append(mutants, found...)
		if !o.planted {
			mutants = append(mutants, s.mutants()...)
		}
	}
	if o.again == "" {
		return mutants, nil
	}
	earlier, err := os.ReadFile(o.again)
	return slices.DeleteFunc(mutants, func(m *mutant) bool {
		return !strings.Contains(string(earlier), fmt.Sprintf("%s\t%s\t", survived, m))
	}), err
}
