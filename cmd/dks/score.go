package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dks/dks/cmd/dks/internal/plot"
	"github.com/dks/dks/cmd/dks/internal/progress"
	"github.com/dks/dks/cmd/dks/internal/runner"
	"github.com/dks/dks/cmd/dks/internal/version"
	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/internal/kit/cases"
	"github.com/dks/dks/internal/kit/check"
	"github.com/dks/dks/internal/kit/score"
)

func init() { register(newScoreCommand) }

type scoreCommand struct {
	solverFlags
	graphs                   ownGraphs
	output, against, picture string
	pictureFormat            plot.Format
}

func newScoreCommand() *cobra.Command {
	c := &scoreCommand{}
	cmd := &cobra.Command{
		Use:   "score [flags] -- COMMAND [ARG...]",
		Short: "Measure how near a heuristic comes to the optimum, and how fast",
		Long: `Run a solver on every case without stopping, and print by family and size how
often it was optimal, its mean and worst ratio to the optimum, and its time.
The exit status is 0 however poor the scores are. It is 1 for an invalid answer,
a crash, or a run that is worse than the scores given to --against.

` + solverHelp,
		Example: `  dks score --batch -o scores.json --plot scores.svg -- python3 greedy.py
  dks score --batch --against scores.json -- python3 greedy.py
  dks score --graph karate.gml --graph roads.csv -k 5,10,20-25 -- ./solver`,
		RunE: c.run,
	}
	c.attach(cmd, gen.Any)
	c.graphs.attach(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&c.output, "output", "o", "", "save the scores as JSON in `FILE`")
	flags.StringVar(&c.against, "against", "", "compare with the scores saved in `FILE`, case by case")
	flags.StringVar(&c.picture, "plot", "", "draw ratio and time against n in `FILE`: .svg, .png or .pdf")
	flags.StringVar(&c.save, "save", "", "keep the cases that the report shows in the folder `DIR`")
	return cmd
}

// configure checks the flags and the files to be written, before anything runs.
func (c *scoreCommand) configure(cmd *cobra.Command, args []string) (err error) {
	given := cmd.Flags().Changed
	if err := c.solverFlags.configure(cmd, args); err != nil {
		return err
	}
	for _, name := range []string{"output", "against", "plot"} {
		if path := cmd.Flags().Lookup(name).Value.String(); given(name) && (path == "" || path == "-") {
			return fmt.Errorf("--%s needs the name of a file", name)
		}
	}
	if given("plot") {
		if c.pictureFormat, err = plot.FormatOf(c.picture); err != nil {
			return fmt.Errorf("--plot: %w", err)
		}
	}
	switch {
	case given("graph") && (given("cases") || given("seed") || given("max-n")):
		return errors.New("--graph gives the cases, so it takes none of --cases, --seed and --max-n")
	case given("graph"):
		return nil
	case slices.ContainsFunc([]string{"k", "format", "columns", "header", "strict"}, given):
		return errors.New("-k, --format, --columns, --header and --strict are for the files of --graph; for the standard cases, use --min-k, --max-k and --input")
	}
	return c.size.Validate(c.rules)
}

func (c *scoreCommand) run(cmd *cobra.Command, args []string) error {
	if err := c.configure(cmd, args); err != nil {
		return usageError(cmd, err)
	}
	if err := c.checkOutputs(); err != nil {
		return err
	}
	scorer := score.Scorer{
		Rules: c.rules, Repeat: c.repeat, Jobs: c.jobs, Own: len(c.graphs.paths) > 0, Probe: c.json || c.output != "" || c.against != "",
	}
	if c.against != "" {
		var err error
		if scorer.Before, err = loadScores(c.against); err != nil {
			return fmt.Errorf("--against: %w", err)
		}
	}
	total, all, err := c.cases(cmd)
	if err != nil {
		return blameCheck(err)
	}
	return c.supervise(cmd, func(ctx context.Context, session *runner.Session) error {
		bar, done, faulted := progress.Start("scoring", int64(total)), int64(0), false
		scorer.Solve, scorer.Restart = session.Solve, session.Stop
		scorer.Tried = func(fault *check.Finding) {
			// A slip in the command fails every case, and should not cost the whole run.
			if done++; fault != nil && !faulted {
				bar.Stop()
				printNote(cmd, fmt.Sprintf("going on after a first fault, at n=%d k=%d (%s: %s)", fault.N, fault.K, fault.Verdict, fault.Reason))
				bar, faulted = progress.Start("scoring", int64(total)), true
			}
			bar.Set(done)
		}
		run, err := scorer.Run(ctx, total, all)
		if bar.Stop(); errors.Is(err, score.ErrOtherCases) {
			return fmt.Errorf("--against: %w\n  saved with  %s (dks %s)\n  this run    %s (dks %s)\nBoth need the same flags and graphs. The cases also grow between releases; then save new scores from the old solver",
				err, scorer.Before.Settings, scorer.Before.Version, c.settings(), version.String())
		}
		if run == nil {
			return err
		}
		run.Version, run.Settings = version.String(), c.settings()
		if scorer.Before != nil && !run.Interrupted && !run.Hopeless {
			if run.Against, err = score.Compare(scorer.Before, run.Report); err != nil {
				return err
			}
		}
		return c.conclude(cmd, run, total)
	})
}

func (c *scoreCommand) cases(cmd *cobra.Command) (int, iter.Seq2[cases.Named, error], error) {
	if len(c.graphs.paths) > 0 {
		own, err := c.graphs.cases(cmd, c.rules)
		return len(own), check.Each(own), err
	}
	plan, err := cases.NewPlan(c.rules, c.size)
	if err != nil {
		return 0, nil, err
	}
	return plan.Len(), plan.All(), nil
}

// settings returns the flags that choose the cases.
func (c *scoreCommand) settings() string {
	text := fmt.Sprintf("--class %s --min-k %d --max-k %v --input %s", c.rules.Class, c.rules.MinK, c.rules.MaxK, c.solver.Input)
	if c.connected {
		text += " --connected"
	}
	if c.size.Cases > 0 {
		text += fmt.Sprintf(" --cases %d", c.size.Cases)
	}
	if len(c.graphs.paths) == 0 {
		return text + fmt.Sprintf(" --max-n %d --seed %d", c.size.MaxN, c.size.Seed)
	}
	if len(c.graphs.ks) > 0 {
		text += " -k " + c.graphs.ks.String()
	}
	return text + " --graph " + strings.Join(c.graphs.paths, " --graph ")
}
