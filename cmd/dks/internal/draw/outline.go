package draw

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/dks/dks/spec"
)

// outline draws a node for each clique and each intersection, with its counts.
func (c *canvas) outline(f *spec.Forest) (note string) {
	shown := c.cliquesToShow(f)
	note = "too large to draw each vertex, so each clique is one node"
	if len(shown) < f.T() {
		note += fmt.Sprintf("; showing %d of %d cliques", len(shown), f.T())
		if len(c.Chosen) > 0 {
			note += ", those with chosen vertices first"
		}
	}
	marks := []string{"circle: a clique", "square: an intersection", "number: its vertices"}
	if len(c.Chosen) > 0 {
		marks = []string{"grey: partly chosen", marks[0], marks[1], "3/5: 3 chosen of 5 vertices"}
	}
	c.begin("neato", note, c.legend(marks...))
	c.line(`graph [overlap=false, sep="+3", pack=true];`)
	c.line(`node [margin=0.02, width=0.25];`)
	c.line(`edge [%s, len=0.7];`, greyEdge)
	for _, i := range shown {
		c.line(`c%d [width=0.55, %s];`, i, c.tally(f.C(i)))
		if slices.Contains(shown, f.Parent(i)) {
			c.line(`f%d [shape=square, fontsize=9, %s];`, i, c.tally(f.F(i)))
			c.line(`c%d -- f%d -- c%d;`, f.Parent(i), i, i)
		}
	}
	return note
}

// cliquesToShow takes the cliques with chosen vertices, and then those nearest to them.
func (c *canvas) cliquesToShow(f *spec.Forest) []int {
	var shown []int
	show := func(i int) {
		if len(shown) < mostCliques && !slices.Contains(shown, i) {
			shown = append(shown, i)
		}
	}
	// Those that add an edge come before those that only touch the chosen set.
	for _, least := range []int{2, 1} {
		for i := f.T(); i >= 1 && len(c.Chosen) > 0; i-- {
			if c.countChosen(f.C(i)) >= least {
				show(i)
			}
		}
	}
	for next, spare := 0, f.T(); len(shown) < min(mostCliques, f.T()); next++ {
		for ; next == len(shown); spare-- {
			show(spare)
		}
		for _, h := range neighbours(f, shown[next]) {
			show(h)
		}
	}
	return shown
}

func (c *canvas) countChosen(vertices []int) (count int) {
	for _, v := range vertices {
		if c.chosen[v] {
			count++
		}
	}
	return count
}

// tally returns the attributes of a node that stands for all these vertices.
func (c *canvas) tally(vertices []int) string {
	chosen := c.countChosen(vertices)
	label := fmt.Sprintf(`label="%d/%d"`, chosen, len(vertices))
	switch chosen {
	case 0:
		return "label=" + strconv.Itoa(len(vertices))
	case len(vertices):
		return label + blackNode
	}
	return label + `, fillcolor="#b0b0b0"`
}
