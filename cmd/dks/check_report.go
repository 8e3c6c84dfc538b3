package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dks/dks/cmd/dks/internal/runner"
	"github.com/dks/dks/cmd/dks/internal/version"
	"github.com/dks/dks/internal/kit/check"
	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/internal/kit/vectors"
	"github.com/dks/dks/internal/printable"
)

type checkReport struct {
	Verdict  string         `json:"verdict"`
	Cases    int            `json:"cases"`
	Failures []checkFailure `json:"failures"`
	Version  string         `json:"version"`
}

type checkFailure struct {
	Verdict judge.Verdict `json:"verdict"`
	N       int           `json:"n"`
	K       int           `json:"k"`
	Edges   [][2]int      `json:"edges"`
	Want    int           `json:"want"`
	Got     *int          `json:"got"`
	Reason  string        `json:"reason"`
	Witness []int         `json:"witness"`
	Stdout  string        `json:"stdout"`
	Stderr  string        `json:"stderr"`
	Saved   string        `json:"saved,omitempty"`
	Replay  string        `json:"replay"`

	finding *check.Finding
}

// conclude saves the failures and prints the report. A failure that cannot be
// saved is still reported.
func (c *checkCommand) conclude(cmd *cobra.Command, tried int, findings []*check.Finding) error {
	r := checkReport{Verdict: "pass", Cases: tried, Failures: []checkFailure{}, Version: version.String()}
	var unsaved error
	for _, f := range findings {
		failure := checkFailure{
			Verdict: f.Verdict, N: f.N, K: f.K, Edges: append([][2]int{}, f.Edges...), Want: f.Optimum, Got: f.Got,
			Reason: f.Reason, Witness: append([]int{}, f.Witness...), Stdout: f.Answer.Stdout, Stderr: f.Answer.Stderr, finding: f,
		}
		if c.save != "" {
			if path, err := vectors.Save(c.save, r.Version, f.Failure, c.rules.Variant); err != nil {
				unsaved = fmt.Errorf("--save: %w", err)
			} else {
				failure.Saved = path
			}
		}
		failure.Replay = c.replayCommand(cmd, f, failure.Saved)
		r.Verdict, r.Failures = "fail", append(r.Failures, failure)
	}
	text := c.describe(r)
	if c.json {
		line, err := json.Marshal(r)
		if err != nil {
			return err
		}
		text = printable.JSON(string(line)) + "\n"
	}
	_, unprinted := fmt.Fprint(cmd.OutOrStdout(), text)
	if err := errors.Join(unsaved, unprinted); err != nil || len(findings) == 0 {
		return err
	}
	return exitError{code: exitCheckFailed}
}

func (c *checkCommand) describe(r checkReport) string {
	var b strings.Builder
	for _, f := range r.Failures {
		b.WriteString(f.finding.Describe(c.rules))
		for _, hint := range c.hints(f.finding) {
			fmt.Fprintf(&b, "  hint     %s\n", hint)
		}
		if f.Saved != "" {
			fmt.Fprintf(&b, "  saved    %s\n", printable.Line(f.Saved))
		}
		fmt.Fprintf(&b, "  replay   %s\n\n", f.Replay)
	}
	tried := printable.Count(r.Cases, "case", "cases")
	if len(r.Failures) == 0 {
		return "pass: " + tried + "\n"
	}
	return b.String() + fmt.Sprintf("fail: %s in %s\n", printable.Count(len(r.Failures), "failure", "failures"), tried)
}

// hints name the flags for failures that may be misunderstandings and not bugs.
func (c *checkCommand) hints(f *check.Finding) []string {
	var hints []string
	answer := f.Answer.Vertices
	if f.Verdict == judge.Invalid && len(answer) == 1 && !c.rules.Value {
		switch {
		case f.K != 1:
			hints = append(hints, "if the solver prints the number of edges, add --value")
		case answer[0] == 1-c.rules.Base:
			hints = append(hints, fmt.Sprintf("if the solver numbers vertices from %d, add --base %[1]d", answer[0]))
		}
	}
	if f.K <= 1 && f.N <= 2 {
		if len(hints) == 0 {
			hints = append(hints, "a failure on so small a case often means a slip in the command or its flags")
		}
		hints = append(hints, fmt.Sprintf("if the solver does not take k = %d, add --min-k %d", f.K, f.K+1))
	}
	if f.Verdict == judge.Timeout && f.N > 2 {
		hints = append(hints, "if the solver is only slow, raise --timeout or lower --max-n")
	}
	return hints
}

// inlineCase is the longest instance, in bytes, that goes into a command line.
const inlineCase = 4000

// replayCommand returns a shell command that fails in the same way: from the
// saved file, else from the instance itself, else by repeating the whole run.
func (c *checkCommand) replayCommand(cmd *cobra.Command, f *check.Finding, saved string) string {
	line := func(source string) string {
		words := []string{os.Args[0], "check", "--replay", source}
		for _, name := range []string{"input", "base", "value", "match", "eps", "connected", "timeout"} {
			switch flag := cmd.Flags().Lookup(name); {
			case !flag.Changed || flag.Value.String() == "false" && flag.NoOptDefVal != "":
			case flag.NoOptDefVal != "":
				words = append(words, "--"+name)
			default:
				words = append(words, "--"+name, flag.Value.String())
			}
		}
		return runner.Quote(append(append(words, "--"), c.solver.Args...)...)
	}
	if saved != "" {
		return line(saved)
	}
	if instance := vectors.Brief(f.Failure, c.rules.Variant); len(instance) <= inlineCase || c.replay == "-" {
		return runner.Quote("echo", instance) + " | " + line("-")
	}
	return runner.Quote(os.Args...)
}
