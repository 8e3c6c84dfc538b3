package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/dks/dks/cmd/dks/internal/progress"
	"github.com/dks/dks/cmd/dks/internal/runner"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/check"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/replay"
	"github.com/dks/dks/internal/kit/shrink"
	"github.com/dks/dks/internal/kit/vectors"
	"github.com/dks/dks/internal/printable"
	"github.com/dks/dks/spec"
	"github.com/dks/dks/spec/graphio"
)

func init() { register(newCheckCommand) }

type checkCommand struct {
	rules           judge.Rules
	size            cases.Size
	solver          runner.Command
	eps, match      string
	save, replay    string
	connected, json bool
}

func newCheckCommand() *cobra.Command {
	c := &checkCommand{}
	c.rules.Class, c.size.MaxN, c.solver.Input = gen.Tree, cases.DefaultMaxN, graphio.CountedK
	cmd := &cobra.Command{
		Use:   "check [flags] -- COMMAND [ARG...]",
		Short: "Test a solver in any language, and shrink its first failure",
		Long: `Run a solver once for each case, without a shell, and judge its answers. The
cases are every graph of the class up to 7 vertices with every k, then the
paper's errata and named traps, then random graphs. The first failure ends the
run, and is shrunk.

By default the solver reads "n m k" and then m lines "u v" from standard input,
with vertices numbered from 0, and prints k vertices. Any optimum passes.

In the solver's arguments, {k} and {n} are filled in. With {file}, the instance
comes as a file instead of on standard input.`,
		Example: `  dks check -- ./solver
  dks check --max-n 16 --save failures -- python3 solver.py
  dks check --replay failures -- python3 solver.py
  dks check --input counted-weighted --base 1 --min-k 2 \
      --value --match 'Maximum value = (\S+)' -- ./solver {file} {k}`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SetInterspersed(false) // flags after the command are the solver's
	addChoiceFlag(cmd, &c.solver.Input, "input", "write the instance in the format `F`", graphio.OutputFormats()...)
	flags.Var((*wholeValue)(&c.rules.Base), "base", "the solver numbers vertices from `B`, 0 or 1 (default: 1 for dimacs, metis and mtx, else 0)")
	flags.BoolVar(&c.rules.Value, "value", false, "the solver prints the number of edges, not vertices")
	flags.StringVar(&c.match, "match", "", "the answer is the first group in the last match of `REGEXP`")
	flags.StringVar(&c.eps, "eps", "", "accept 1-`E` of the optimum, such as 0.1 or 1/3")
	flags.BoolVar(&c.connected, "connected", false, "the vertices must form a connected subgraph")
	addChoiceFlag(cmd, &c.rules.Class, "class", "the graphs `C` that the solver handles: tree, path, star or any",
		gen.Tree, gen.Path, gen.Star, gen.Any)
	flags.Var((*wholeValue)(&c.rules.MinK), "min-k", "ask for at least `K` vertices (default 0)")
	flags.Var((*wholeValue)(&c.size.MaxN), "max-n", "use graphs of at most `N` vertices")
	flags.Var((*wholeValue)(&c.size.Cases), "cases", "run `N` cases in all: a sample of the standard run, or that and more random ones")
	flags.Uint64Var(&c.size.Seed, "seed", 0, "the seed `S` of the shuffles and random cases")
	flags.DurationVar(&c.solver.Timeout, "timeout", 10*time.Second, "give each case `D`, such as 500ms")
	flags.StringVar(&c.save, "save", "", "keep failures in the folder `DIR`")
	flags.StringVar(&c.replay, "replay", "", "run only the cases in `DIR`, which may also be one file, or - for standard input")
	flags.BoolVar(&c.json, "json", false, "print the report as one JSON object")
	suggestValues(cmd, "base", "0", "1")
	for _, name := range []string{"match", "eps", "min-k", "max-n", "cases", "seed", "timeout"} {
		suggestValues(cmd, name)
	}
	return cmd
}

// configure checks the flags against each other, before anything runs.
func (c *checkCommand) configure(cmd *cobra.Command, args []string) (err error) {
	given := cmd.Flags().Changed
	switch {
	case len(args) == 0:
		return errors.New("name the solver after --, as in: dks check -- ./solver")
	case c.rules.Base > 1:
		return fmt.Errorf("--base is %d, but it must be 0 or 1", c.rules.Base)
	case c.solver.Timeout <= 0:
		return fmt.Errorf("--timeout is %v, but it must be positive", c.solver.Timeout)
	case given("cases") && c.size.Cases == 0:
		return errors.New("--cases must be at least 1")
	case given("save") && c.save == "", given("replay") && c.replay == "":
		return errors.New("the name of a folder cannot be empty")
	case given("replay") && (given("cases") || given("seed")):
		return errors.New("--replay runs stored cases, so it takes neither --cases nor --seed")
	}
	if given("eps") {
		if c.rules.Eps, err = spec.ParseEpsilon(c.eps); err != nil {
			return fmt.Errorf("--eps: %w", err)
		}
	}
	if given("match") {
		if c.solver.Match, err = runner.CompileMatch(c.match); err != nil {
			return err
		}
	}
	if c.connected {
		c.rules.Variant = spec.Connected
	}
	if !given("base") {
		c.rules.Base = runner.DefaultBase(c.solver.Input)
	}
	if given("replay") && !given("max-n") {
		c.size.MaxN = cases.MaxN
	}
	c.rules.NoIsolated = runner.OnlyEdges(c.solver.Input)
	c.solver.Args, c.solver.Base, c.solver.Value = args, c.rules.Base, c.rules.Value
	if err := c.solver.Validate(); err != nil {
		return err
	}
	return c.size.Validate(c.rules)
}

func (c *checkCommand) run(cmd *cobra.Command, args []string) error {
	if err := c.configure(cmd, args); err != nil {
		return usageError(cmd, err)
	}
	work := c.runPlan
	if c.replay != "" {
		work = c.runReplay
	}
	tried, findings, err := work(cmd)
	if err != nil {
		return blameCheck(err)
	}
	return c.conclude(cmd, tried, findings)
}

// blameCheck gives a fault of the reference its exit code.
func blameCheck(err error) error {
	if errors.Is(err, judge.ErrReference) {
		return exitError{exitContradiction, err}
	}
	return err
}

func (c *checkCommand) runPlan(*cobra.Command) (tried int, findings []*check.Finding, err error) {
	plan, err := cases.NewPlan(c.rules, c.size)
	if err != nil {
		return 0, nil, err
	}
	err = c.supervise(plan.Len(), func(ctx context.Context, checker check.Checker) error {
		count, finding, err := checker.Run(ctx, plan.All())
		if tried = count; finding != nil {
			findings = append(findings, finding)
		}
		return err
	})
	return tried, findings, err
}

func (c *checkCommand) runReplay(cmd *cobra.Command) (tried int, findings []*check.Finding, err error) {
	stored, err := c.loadReplay(cmd)
	if err != nil {
		return 0, nil, fmt.Errorf("--replay: %w", err)
	}
	if skipped := stored.Skipped; len(skipped) > 0 {
		printNote(cmd, fmt.Sprintf("skipped %s, starting with %v", printable.Count(len(skipped), "case", "cases"), skipped[0]))
	}
	err = c.supervise(stored.Len(), func(ctx context.Context, checker check.Checker) (err error) {
		tried, findings, err = stored.Run(ctx, checker)
		return err
	})
	return tried, findings, err
}

func (c *checkCommand) loadReplay(cmd *cobra.Command) (_ *replay.Replay, err error) {
	entries := make([]vectors.Entry, 1)
	if c.replay == "-" {
		entries[0], err = vectors.Read(cmd.InOrStdin(), "standard input")
	} else {
		entries, err = vectors.Load(c.replay)
	}
	if err != nil {
		return nil, err
	}
	// Only a class that the user names may leave cases out.
	if !cmd.Flags().Changed("class") && slices.ContainsFunc(entries, func(e vectors.Entry) bool { return !e.Tree }) {
		c.rules.Class = gen.Any
	}
	return replay.New(c.rules, c.size.MaxN, entries)
}

// supervise runs work with a progress bar, and stops the solver on Ctrl-C.
func (c *checkCommand) supervise(total int, work func(context.Context, check.Checker) error) error {
	if c.save != "" {
		if err := os.MkdirAll(c.save, 0o777); err != nil {
			return fmt.Errorf("--save: %w", err)
		}
	}
	ctx, release := runner.Interruptible()
	defer release()
	bar := progress.Start("checking", int64(total))
	defer func() { bar.Stop() }()
	return work(ctx, check.Checker{
		Rules:  c.rules,
		Budget: shrink.DefaultBudget,
		Solve: func(ctx context.Context, in judge.Input) (judge.Answer, error) {
			defer bar.Add(1)
			return c.solver.Solve(ctx, in)
		},
		Shrinking: func() {
			bar.Stop()
			bar = progress.Start("shrinking a failure", progress.Unknown)
		},
	})
}
