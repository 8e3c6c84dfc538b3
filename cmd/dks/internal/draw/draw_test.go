package draw

import (
	"encoding/xml"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dks/dks/internal/gen"
	"github.com/dks/dks/spec"
)

func drawn(t *testing.T, p Picture) (dot, note string) {
	t.Helper()
	if p.Name == nil {
		p.Name = strconv.Itoa
	}
	var out strings.Builder
	note, err := Write(&out, p)
	if err != nil {
		t.Fatal(err)
	}
	return out.String(), note
}

func cycle(n int) *spec.Graph {
	var edges [][2]int
	for v := range n {
		edges = append(edges, [2]int{v, (v + 1) % n})
	}
	return gen.MustGraph(n, edges)
}

// numbers returns the groups of each match of the pattern, sorted.
func numbers(pattern, dot string) [][]int {
	var found [][]int
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(dot, -1) {
		var groups []int
		for _, group := range match[1:] {
			n, _ := strconv.Atoi(group)
			groups = append(groups, n)
		}
		found = append(found, groups)
	}
	slices.SortFunc(found, slices.Compare)
	return found
}

func TestSmallGraphsAreDrawnWhole(t *testing.T) {
	graphs := []*spec.Graph{cycle(5), gen.Union(cycle(4), cycle(3))}
	for seed := range uint64(20) {
		graphs = append(graphs, gen.Union(randomShape(seed).Trim(40).Graph(), cycle(3)))
	}
	for i, g := range graphs {
		dot, note := drawn(t, Picture{Graph: g, Chosen: spec.Solution{0, 2}})
		if got, want := fmt.Sprint(numbers(`v(\d+) -- v(\d+)`, dot)), fmt.Sprint(gen.Edges(g)); got != want || note != "" {
			t.Errorf("graph %d: edges %s with note %q, want %s", i, got, note, want)
		}
		if got := fmt.Sprint(numbers(`v(\d+) \[.*fillcolor=black`, dot)); got != "[[0] [2]]" {
			t.Errorf("graph %d: the black vertices are %s", i, got)
		}
	}
}

func TestLargeForestShowsItsChosenCliques(t *testing.T) {
	g := gen.Toggle(cycle(5000), 0, 4999) // a path, so each edge is a clique
	dot, note := drawn(t, Picture{Graph: g, Chosen: spec.Solution{2500, 2501, 2502}})
	if !strings.Contains(note, "200 of 4999 cliques") || !strings.Contains(dot, note) {
		t.Errorf("the note is %q", note)
	}
	for pattern, want := range map[string]int{`c(\d+) \[`: 200, `c(\d+) \[.*"2/2"`: 2, `c(\d+) \[.*"1/2"`: 2, `f(\d+) \[.*"1/1"`: 3} {
		if got := len(numbers(pattern, dot)); got != want {
			t.Errorf("%d nodes match %s, want %d", got, pattern, want)
		}
	}
}

func TestLargeGraphOutsideTheClassShowsItsWitness(t *testing.T) {
	g := gen.Toggle(gen.Toggle(cycle(5000), 0, 4999), 2000, 4999)
	dot, note := drawn(t, Picture{Graph: g})
	if !strings.Contains(note, "150 of 5000 vertices") {
		t.Errorf("the note is %q", note)
	}
	if got := fmt.Sprint(numbers(`v(\d+) -- v(\d+).*penwidth=4`, dot)); got != "[[1999 2000] [2000 2001] [2000 4999]]" {
		t.Errorf("the marked edges are %s", got)
	}
}

func TestGraphvizShowsNamesAsText(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	names := []string{`say "hi"`, `back\`, `\N\G\l`, "<b>&amp;</b>", `"]; x -- y; //`, "Ζωή東京", "a\nb\x1b[0m", strings.Repeat(`é\`, 9000)}
	want := slices.Clone(names)
	want[6] = `a\nb\x1b[0m`
	for _, g := range []*spec.Graph{cycle(len(names)), gen.Toggle(cycle(len(names)), 0, 1)} {
		dot, _ := drawn(t, Picture{Graph: g, Name: func(v int) string { return names[v] }})
		cmd := exec.Command("dot", "-Tsvg")
		cmd.Stdin = strings.NewReader(dot)
		out, err := cmd.Output()
		if err != nil {
			t.Fatal(err)
		}
		var svg struct {
			Labels []string `xml:"g>g>text"`
		}
		if err := xml.Unmarshal(out, &svg); err != nil {
			t.Fatal(err)
		}
		if got := slices.Sorted(slices.Values(svg.Labels)); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("the labels are %.40q", got)
		}
	}
}
