package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dks/dks/internal/printable"
)

// printNote tells the user something that is not a result.
func printNote(cmd *cobra.Command, text string) {
	fmt.Fprintln(cmd.ErrOrStderr(), "dks: note:", printable.Line(text))
}

// printJSONLine writes value as one line of JSON with no raw control character.
func printJSONLine[T solveLine | inspectLine](w io.Writer, value T) error {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	_, err := fmt.Fprintln(w, printable.JSON(strings.TrimSuffix(line.String(), "\n")))
	return err
}

// printHeading sets each graph of a file apart from the one before it.
func printHeading(w io.Writer, g fileGraph) error {
	if g.number == 1 {
		return nil
	}
	_, err := fmt.Fprintf(w, "\ngraph %d\n", g.number)
	return err
}

// notesOf returns what standard error said about a graph's file. It is never nil.
func notesOf(g fileGraph) []string { return append([]string{}, g.Notes...) }

func edgesText(n int) string    { return printable.Count(n, "edge", "edges") }
func verticesText(n int) string { return printable.Count(n, "vertex", "vertices") }
