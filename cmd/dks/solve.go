package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/dks/dks"
	"github.com/dks/dks/exact"
	"github.com/dks/dks/internal/auto"
	"github.com/dks/dks/oracle"
	"github.com/dks/dks/spec"
)

func init() { register(newSolveCommand) }

type solveCommand struct {
	file             graphFile
	k                kValue
	eps, certificate string
	timeout          time.Duration
	connected, json  bool
	maxMemory        bytesValue
	search           timedSearch
}

func newSolveCommand() *cobra.Command {
	c := &solveCommand{k: kValue{allowAll: true}, maxMemory: bytesValue(exact.DefaultMaxMemory)}
	c.search.options.Algorithm = dks.Auto
	cmd := &cobra.Command{
		Use:   "solve -k K|all [flags] FILE",
		Short: "Find the K vertices with the most edges among them",
		Long: `Find the K vertices with the most edges among them, for each graph in FILE.
A FILE of - is standard input. Every answer is recounted on the graph.

Algorithms:
  auto         merge where it applies, else elimination if affordable, else oracle
  merge        forests of cliques of any size and degree; exact
  elimination  narrow graphs, such as trees, block graphs and sparse networks; exact
  theorem2     trees of cliques; exact, but exponential in the degree
  lemma1       stars of cliques; the best set that holds the whole central clique
  lemma2       stars of cliques; exact if an optimum holds only part of that clique
  greedy       stars of cliques; the repaired greedy of Lemma 3
  ptas         stars of cliques; at least 1-E of the optimum, for --eps E
  oracle       any small graph; exact, by branch and bound`,
		Example: `  dks solve -k 5 friends.csv
  dks solve -k 20 --connected --json network.graphml
  dks gen --class star -n 60 | dks solve -k 30 --algo ptas --eps 1/3 -
  nauty-geng -c 6 | dks solve -k all --json -`,
		RunE: c.run,
	}
	c.file.attach(cmd)
	flags := cmd.Flags()
	flags.VarP(&c.k, "k", "k", "choose `K` vertices; all is each size from 1 to n (default: the file's own k)")
	addChoiceFlag(cmd, &c.search.options.Algorithm, "algo", "use the algorithm `A`",
		dks.Auto, dks.Merge, dks.Elimination, dks.Theorem2, dks.Lemma1, dks.Lemma2, dks.Greedy, dks.PTAS, dks.Oracle)
	flags.StringVar(&c.eps, "eps", "", "the accuracy `E` of ptas, such as 0.1 or 1/3")
	flags.BoolVar(&c.connected, "connected", false, "choose vertices that form a connected subgraph")
	flags.DurationVar(&c.timeout, "timeout", 0, "give up on a graph after `D`, such as 30s; 0 is never (default: only oracle gives up, after 1m; after 3s where auto sends it over 256 vertices)")
	flags.StringVar(&c.certificate, "certificate", "", "write to `FILE` a certificate that the proved verifier can confirm")
	flags.Var(&c.maxMemory, "max-memory", "refuse work whose tables would pass `SIZE`")
	flags.BoolVar(&c.json, "json", false, "print one line of JSON for each graph and k")
	suggestValues(cmd, "k", "all")
	suggestValues(cmd, "eps", "0.1", "1/3", "1/2")
	suggestValues(cmd, "timeout", "10s", "10m", "1h", "0")
	suggestValues(cmd, "max-memory", "1GiB", "8GiB", "16GiB")
	return cmd
}

func (c *solveCommand) run(cmd *cobra.Command, args []string) error {
	if err := c.configure(cmd); err != nil {
		return usageError(cmd, err)
	}
	if cmd.Flags().Changed("certificate") {
		if err := c.checkCertificate(args[0]); err != nil {
			return usageError(cmd, err)
		}
	}
	return c.file.each(cmd, args[0], func(g fileGraph) error { return c.solve(cmd.OutOrStdout(), g) })
}

// configure checks the flags against each other, before any file is read.
func (c *solveCommand) configure(cmd *cobra.Command) (err error) {
	o := &c.search.options
	o.MaxMemory = int64(c.maxMemory)
	if c.timeout < 0 {
		return fmt.Errorf("--timeout is %v, but it cannot be negative", c.timeout)
	}
	if cmd.Flags().Changed("timeout") {
		c.search.timeout = &c.timeout
	}
	if c.connected {
		o.Variant = spec.Connected
		if !slices.Contains([]dks.Algorithm{dks.Auto, dks.Merge, dks.Elimination, dks.Oracle}, o.Algorithm) {
			return fmt.Errorf("%s does not solve the connected variant; with --connected, use auto, merge or oracle", o.Algorithm)
		}
	}
	if !cmd.Flags().Changed("eps") {
		if o.Algorithm == dks.PTAS {
			return errors.New("ptas needs --eps, the share of the optimum that it may lose, such as 0.1 or 1/3")
		}
		return nil
	}
	if o.Eps, err = spec.ParseEpsilon(c.eps); err != nil {
		return fmt.Errorf("--eps: %w", err)
	}
	switch o.Algorithm {
	case dks.PTAS:
	case dks.Lemma1, dks.Lemma2, dks.Greedy:
		printNote(cmd, fmt.Sprintf("%s ignores --eps, so its answer may be further from the optimum; --algo ptas keeps the bound", o.Algorithm))
	default:
		printNote(cmd, fmt.Sprintf("%s ignores --eps, because it is exact; --algo ptas uses it", o.Algorithm))
	}
	return nil
}

func (c *solveCommand) solve(w io.Writer, g fileGraph) (err error) {
	k := c.k
	if !k.given {
		if !g.HasK {
			return errors.New("the file gives no k, so say how many vertices to choose with -k K or -k all")
		}
		k.k = g.K
	}
	show := c.printJSON
	if !c.json {
		show = c.printText
	}
	var plan *exact.Plan
	if c.certificate != "" {
		if plan, err = c.planCertificate(g, k.k); err != nil {
			return err
		}
	}
	for result, err := range c.search.results(g.Graph, k) {
		if err != nil && !(k.all && errors.Is(err, spec.ErrNoSolution)) {
			return fmt.Errorf("%w%s", inOwnNames(g, err), c.advice(g.Graph, err))
		}
		if plan != nil {
			if err := c.saveCertificate(g, result, plan); err != nil {
				return err
			}
		}
		if err := show(w, g, result, err); err != nil {
			return err
		}
	}
	return nil
}

// advice says what to do about err, on a line of its own, or nothing.
func (c *solveCommand) advice(g *spec.Graph, err error) string {
	w, outside := errors.AsType[*spec.Witness](err)
	_, allTried := errors.AsType[*auto.Refusal](err)
	switch {
	case errors.Is(err, dks.ErrContradiction):
		return "\nThis is a bug in dks. Please report it, with the graph and the command."
	case errors.Is(err, errOutOfTime) && allTried:
		return "\nAllow the oracle more time with --timeout, such as --timeout 10m, or choose a smaller k."
	case errors.Is(err, errOutOfTime):
		return "\nAllow more time with --timeout, such as --timeout 1h; 0 is no limit."
	case errors.Is(err, spec.ErrLimit) && strings.Contains(err.Error(), "memory limit"):
		return "\nRaise the limit with --max-memory, or choose a smaller k."
	case errors.Is(err, spec.ErrNoSolution) && !c.connected:
		return "\nLeave out --algo to get an optimum for any k."
	case allTried && g.N() <= oracle.MaxVertices:
		return "\nGive the oracle a deadline with --timeout, or use --algo oracle."
	case allTried && c.connected:
		return "\nLeave out --connected, solve a part of the graph, or use a general solver."
	case allTried:
		return "\nChoose a smaller k, solve a part of the graph, or use a general solver."
	case !outside:
		return ""
	case w.Obstacle != spec.ThreeCliques && w.Obstacle != spec.Cycle:
		return "\nUse --algo merge, which is exact on this graph."
	}
	return "\nUse --algo oracle or elimination, which take graphs outside the class, or leave out --algo."
}

// A solveLine is the JSON for one graph and one k.
type solveLine struct {
	N         int           `json:"n"`
	M         int           `json:"m"`
	K         int           `json:"k"`
	Edges     *int          `json:"edges"`
	Vertices  []string      `json:"vertices"`
	Algorithm dks.Algorithm `json:"algorithm"`
	Optimal   bool          `json:"optimal"`
	Reason    string        `json:"reason,omitempty"`
	Notes     []string      `json:"notes"`
}

func (c *solveCommand) printJSON(w io.Writer, g fileGraph, r dks.Result, unsolved error) error {
	line := solveLine{N: g.Graph.N(), M: g.Graph.M(), K: r.K, Algorithm: r.Algorithm, Optimal: r.Optimal, Notes: notesOf(g)}
	if unsolved != nil {
		line.Reason = unsolved.Error()
	} else {
		line.Edges, line.Vertices = &r.Edges, g.namesOf(r.Vertices)
	}
	return printJSONLine(w, line)
}

func (c *solveCommand) printText(w io.Writer, g fileGraph, r dks.Result, unsolved error) error {
	if !c.k.all || r.K == 1 {
		if err := printHeading(w, g); err != nil {
			return err
		}
	}
	if unsolved != nil {
		_, err := fmt.Fprintf(w, "k=%d: %v\n", r.K, unsolved)
		return err
	}
	quality := "optimal"
	if c.connected {
		quality = "optimal among connected sets"
	}
	if !r.Optimal {
		quality = "not guaranteed optimal"
		if r.Algorithm == dks.PTAS {
			quality = fmt.Sprintf("short of the optimum by at most %v of it", c.search.options.Eps)
		}
	}
	names := make([]string, len(r.Vertices))
	for i, v := range r.Vertices {
		names[i] = g.shownName(v)
	}
	layout := "%s among %s (%s, by %s)\n%s\n"
	if c.k.all {
		layout = "%s among %s (%s, by %s): %s\n"
	}
	_, err := fmt.Fprintf(w, layout, edgesText(r.Edges), verticesText(r.K), quality, r.Algorithm, strings.Join(names, " "))
	return err
}
