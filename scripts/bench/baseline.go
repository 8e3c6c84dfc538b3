//go:build linux

package main

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"github.com/dks/dks/spec"
	"github.com/dks/dks/spec/graphio"
)

// A generalSolver is a program that solves integer programs in the LP format.
type generalSolver struct {
	name          string
	args          func(model, seconds string) []string
	value, proven *regexp.Regexp // in its output
}

var generalSolvers = []generalSolver{
	{"highs", func(model, seconds string) []string {
		return []string{"--time_limit", seconds, "--threads", "1", model}
	},
		regexp.MustCompile(`Primal bound\s+(-?[\d.]+)`), regexp.MustCompile(`Status\s+Optimal`)},
	{"cbc", func(model, seconds string) []string { return []string{model, "seconds", seconds, "solve"} },
		regexp.MustCompile(`Objective value:\s+(-?[\d.]+)`), regexp.MustCompile(`Optimal solution found`)},
}

// baseline prints dks beside the usual integer program, under the first general solver that is installed.
func (b *bench) baseline() error {
	at := slices.IndexFunc(generalSolvers, func(s generalSolver) bool { _, err := exec.LookPath(s.name); return err == nil })
	if at < 0 || b.limit <= 0 {
		fmt.Println("No baseline: it needs highs or cbc, and a -limit above 0.")
		return nil
	}
	solver := generalSolvers[at]
	printHeader("Graph", "n", "k", "dks edges", "dks CPU", solver.name+" edges", solver.name+" CPU")
	instances := []instance{{"tree", 200, 30}, {"tree", 1000, 100}, {"plain-tree", 1000, 100}, {"block", 1000, 100}, {"grid", 1000, 100}}
	for _, path := range b.networks {
		instances = append(instances, instance{path, 0, 20}, instance{path, 0, 100})
	}
	for _, in := range instances {
		path, a, ours, err := b.solve(in)
		refused := isRefusal(err)
		if err != nil && !refused {
			return err
		}
		g, err := readGraph(path)
		if err != nil {
			return err
		}
		edges, proven, theirs, err := b.solveProgram(solver, g, in.k)
		if err != nil {
			return err
		}
		ourValue, theirValue := strconv.Itoa(a.Edges), strconv.Itoa(edges)
		if refused {
			ourValue = "refused"
		}
		if !proven {
			theirValue += ", not proven"
		}
		printRow(in.name(), strconv.Itoa(g.N()), strconv.Itoa(in.k), ourValue, seconds(ours.cpu), theirValue, seconds(theirs.cpu))
		if !refused && (edges > a.Edges || proven && edges != a.Edges) {
			return fmt.Errorf("dks finds %d edges and %s %d", a.Edges, solver.name, edges)
		}
	}
	return nil
}

func readGraph(path string) (*spec.Graph, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	in, err := graphio.NewReader(bytes.NewReader(text), graphio.ReadOptions{}).Next()
	if err != nil {
		return nil, err
	}
	return in.Graph, nil
}

// solveProgram returns the best value that the solver finds in its time, 0 if none, and whether it proved that optimal.
func (b *bench) solveProgram(s generalSolver, g *spec.Graph, k int) (edges int, proven bool, u usage, err error) {
	model := filepath.Join(b.dir, "model.lp")
	if err := os.WriteFile(model, integerProgram(g, k), 0o600); err != nil {
		return 0, false, u, err
	}
	out, u, err := b.once(append([]string{s.name}, s.args(model, fmt.Sprint(b.limit.Seconds()))...)...)
	// HiGHS exits with 1 at its time limit.
	if err != nil && !bytes.Contains(out, []byte("Time limit reached")) {
		return 0, false, u, err
	}
	m := s.value.FindSubmatch(out)
	if m == nil {
		return 0, false, u, nil
	}
	value, err := strconv.ParseFloat(string(m[1]), 64)
	return int(math.Round(value)), s.proven.Match(out), u, err
}

// integerProgram writes, in the LP format: maximise Σ y_uv over the edges, with
// y_uv ≤ x_u, y_uv ≤ x_v, Σ x_v = k and each x_v 0 or 1.
func integerProgram(g *spec.Graph, k int) []byte {
	lp := []byte("Maximize\n edges:\n")
	for u, v := range g.Edges() {
		lp = fmt.Appendf(lp, " + y%d_%d\n", u, v)
	}
	lp = append(lp, "Subject To\n"...)
	for u, v := range g.Edges() {
		lp = fmt.Appendf(lp, " y%[1]d_%[2]d - x%[1]d <= 0\n y%[1]d_%[2]d - x%[2]d <= 0\n", u, v)
	}
	for v := range g.N() {
		lp = fmt.Appendf(lp, " + x%d\n", v)
	}
	lp = fmt.Appendf(lp, " = %d\nBinary\n", k)
	for v := range g.N() {
		lp = fmt.Appendf(lp, " x%d\n", v)
	}
	return append(lp, "End\n"...)
}
