package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/dks/dks/cmd/dks/internal/draw"
)

func init() { register(newDrawCommand) }

func newDrawCommand() *cobra.Command {
	var file graphFile
	var k kValue
	cmd := &cobra.Command{
		Use:   "draw [-k K] [flags] FILE",
		Short: "Draw a graph's cliques and its densest K vertices, for Graphviz",
		Long: `Write each graph in FILE as Graphviz DOT. A FILE of - is standard input.

Each clique is a shaded region, and a vertex in two cliques is a square. The K
vertices that solve would choose are black, and so are the edges among them.

Past 300 vertices or 3000 edges, each clique becomes one node. A graph that is
not a forest of cliques is drawn plainly, with the cliques that are in the way; of
a large one, only the K vertices and their surroundings.`,
		Example: `  dks draw -k 7 friends.csv | dot -Tsvg > friends.svg
  dks gen --class star -n 40 | dks draw - | dot -Tpng > star.png`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return file.each(cmd, args[0], func(g fileGraph) error { return drawGraph(cmd, g, k) })
		},
	}
	file.attach(cmd)
	cmd.Flags().VarP(&k, "k", "k", "mark the densest `K` vertices (default: the file's own k, or none)")
	suggestValues(cmd, "k")
	return cmd
}

func drawGraph(cmd *cobra.Command, g fileGraph, k kValue) error {
	if !k.given && g.HasK {
		k.k = g.K
	}
	picture := draw.Picture{Graph: g.Graph, Name: g.Name, Title: verticesText(g.Graph.N()) + ", " + edgesText(g.Graph.M())}
	if k.k > 0 {
		var search timedSearch
		for result, err := range search.results(g.Graph, k) {
			if err != nil {
				return fmt.Errorf("%w\nWith -k 0 it is drawn with no vertex chosen", inOwnNames(g, err))
			}
			picture.Chosen = result.Vertices
			picture.Title = fmt.Sprintf("the densest %d of %s: %s", k.k, verticesText(g.Graph.N()), edgesText(result.Edges))
		}
	}
	note, err := draw.Write(cmd.OutOrStdout(), picture)
	if note != "" && err == nil {
		printNote(cmd, note)
	}
	return err
}
