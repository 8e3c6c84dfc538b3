// Package runner makes a solver of a command: it writes the instance, runs the
// command without a shell, and reads the answer from what it prints.
package runner

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dks/dks/internal/kit/judge"
	"github.com/dks/dks/spec"
	"github.com/dks/dks/spec/graphio"
)

// A Command is someone's solver, and how to talk to it.
type Command struct {
	Args    []string // the program first; the others may hold {file}, {k} and {n}
	Input   graphio.Format
	Base    int            // the number of the first vertex, where the format leaves it open
	Value   bool           // it prints the number of edges
	Match   *regexp.Regexp // finds the answer in the output; nil if the output is the answer
	Timeout time.Duration
}

// Validate fails if the command could not be told a whole instance.
func (c Command) Validate() error {
	if c.Input != graphio.CountedK && c.Input != graphio.JSON && !c.uses("{k}") {
		return fmt.Errorf("the format %s does not hold k, so put {k} among the solver's arguments", c.Input)
	}
	return nil
}

func (c Command) uses(placeholder string) bool {
	return slices.ContainsFunc(c.Args[1:], func(arg string) bool { return strings.Contains(arg, placeholder) })
}

// OnlyEdges reports whether a format is a bare list of edges. Programs do not
// agree on how such a list gives an isolated vertex.
func OnlyEdges(f graphio.Format) bool {
	return f == graphio.Edges || f == graphio.EdgesWeighted || f == graphio.CSV
}

// DefaultBase returns 1 for the formats that always number from 1, and otherwise 0.
func DefaultBase(f graphio.Format) int {
	if f == graphio.DIMACS || f == graphio.METIS || f == graphio.MTX {
		return 1
	}
	return 0
}

// extensions serve solvers that choose their reader by the file's name.
var extensions = map[graphio.Format]string{
	graphio.CSV: ".csv", graphio.DIMACS: ".col", graphio.METIS: ".graph", graphio.MTX: ".mtx",
	graphio.Graph6: ".g6", graphio.Sparse6: ".s6", graphio.JSON: ".json",
}

// Solve is a [judge.Solver]. When it returns, the processes that it started
// have been killed and its files removed.
func (c Command) Solve(ctx context.Context, in judge.Input) (judge.Answer, error) {
	input, err := c.write(in)
	if err != nil {
		return judge.Answer{}, err
	}
	file := ""
	if c.uses("{file}") {
		// The folder also takes whatever the solver writes beside its input.
		dir, err := os.MkdirTemp("", "dks-check-")
		if err != nil {
			return judge.Answer{}, fmt.Errorf("cannot make a folder for {file}: %w", err)
		}
		defer os.RemoveAll(dir)
		extension, known := extensions[c.Input]
		if !known {
			extension = ".txt"
		}
		file = filepath.Join(dir, "graph"+extension)
		if err := os.WriteFile(file, input, 0o644); err != nil {
			return judge.Answer{}, err
		}
		input = nil
	}
	fill := strings.NewReplacer("{file}", file, "{k}", strconv.Itoa(in.K), "{n}", strconv.Itoa(in.N))
	args := slices.Clone(c.Args)
	for i := 1; i < len(args); i++ {
		args[i] = fill.Replace(args[i])
	}
	answer, stdout, err := run(ctx, args, input, c.Timeout)
	if err != nil || answer.Fault != "" {
		return answer, err
	}
	if answer.Vertices, answer.Value, err = c.read(stdout, in.K); err != nil {
		answer.Fault, answer.Detail = judge.Invalid, err.Error()
	}
	return answer, nil
}

func (c Command) write(in judge.Input) ([]byte, error) {
	g, err := spec.NewGraph(in.N, in.Edges)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = graphio.Write(&text, g, c.Input, graphio.WriteOptions{K: in.K, HasK: true, Base: c.Base, Edges: in.Edges})
	return text.Bytes(), err
}
