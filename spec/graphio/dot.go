package graphio

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"

	"github.com/dks/dks/spec"
)

// maxDOT bounds a DOT file, whose syntax tree takes some forty times its size.
const (
	maxDOT      = 16 << 20
	maxDOTDepth = 100
)

// A dotParser reads the graphs of a Graphviz file, which gonum parses.
type dotParser struct {
	source *source
	file   *ast.File
}

var (
	dotFault = regexp.MustCompile(`(?s)^(\d+):\d+: error: (.*)`)
	fence    = regexp.MustCompile("(?m)^```\\w*$")
)

func (p *dotParser) parse() error {
	text, err := io.ReadAll(io.LimitReader(p.source.Finish(), maxDOT+1))
	if err != nil {
		return err
	} else if len(text) > maxDOT || bytes.Count(text, []byte("--"))+bytes.Count(text, []byte("->"))+bytes.Count(text, []byte("{")) > 1e6 {
		return fmt.Errorf("%w: a DOT file may hold %d MiB, and a million edges and subgraphs; convert it with Graphviz's gv2gml", spec.ErrLimit, maxDOT>>20)
	}
	text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	if p.file, err = dot.ParseBytes(append(fence.ReplaceAll(text, nil), '\n')); err == nil {
		return nil
	}
	line, cause := "1", err.Error()
	if m := dotFault.FindStringSubmatch(cause); m != nil {
		line, cause = m[1], m[2]
	}
	return fmt.Errorf("line %s: this DOT cannot be parsed (%s); if it is whole, rewrite it with Graphviz's dot -Tcanon", line, cause)
}

func (p *dotParser) next() (*draft, error) {
	if p.file == nil {
		if err := p.parse(); err != nil {
			return nil, err
		}
	}
	if len(p.file.Graphs) == 0 {
		return nil, io.EOF
	}
	g := dotGraph{newNodes(p.source, DOT), map[string][]int32{}}
	g.statements(p.file.Graphs[0].Stmts, 0)
	p.file.Graphs = p.file.Graphs[1:]
	return g.finish()
}

type dotGraph struct {
	*nodes
	subgraphs map[string][]int32 // the members of each, by its name
}

// statements adds the nodes and edges of a block, and returns its nodes.
func (g dotGraph) statements(list []ast.Stmt, depth int) (members []int32) {
	for _, statement := range list {
		switch s := statement.(type) {
		case *ast.NodeStmt:
			members = append(members, g.vertices(s.Node, depth)...)
			// An id that is a name stays one. igraph numbers its nodes, and names them apart.
			if n := &g.list[members[len(members)-1]]; isWhole(n.id) {
				label := dotAttribute(s.Attrs, "label")
				if strings.ContainsAny(label, `\<`) {
					label = "" // a layout, not a name
				}
				n.label = cmp.Or(label, dotAttribute(s.Attrs, "name"), n.label)
			}
		case *ast.Subgraph:
			members = append(members, g.vertices(s, depth)...)
		case *ast.EdgeStmt:
			from := g.vertices(s.From, depth)
			members = append(members, from...)
			for e := s.To; e != nil; e = e.To {
				to := g.vertices(e.Vertex, depth)
				g.join(from, to)
				from, members = to, append(members, to...)
			}
			g.weigh([]byte(dotAttribute(s.Attrs, "weight")))
		}
	}
	return members
}

func (g dotGraph) join(from, to []int32) {
	if g.listed+len(from)*len(to) > maxDOT {
		g.err = cmp.Or(g.err, fmt.Errorf("%w: a DOT file may give %d edges", spec.ErrLimit, maxDOT))
		return
	}
	for _, u := range from {
		for _, v := range to {
			g.add(u, v)
		}
	}
}

// vertices returns the nodes that one end of an edge stands for.
func (g dotGraph) vertices(end ast.Vertex, depth int) []int32 {
	s, ok := end.(*ast.Subgraph)
	if !ok {
		return []int32{g.mention(dotText(end.(*ast.Node).ID))}
	} else if depth == maxDOTDepth || g.err != nil {
		g.err = cmp.Or(g.err, fmt.Errorf("%w: DOT subgraphs may be nested %d deep", spec.ErrLimit, maxDOTDepth))
		return nil
	}
	members := append(g.statements(s.Stmts, depth+1), g.subgraphs[dotText(s.ID)]...)
	slices.Sort(members)
	if members = slices.Compact(members); s.ID != "" {
		g.subgraphs[dotText(s.ID)] = members
	}
	return members
}

func dotAttribute(list []*ast.Attr, key string) (value string) {
	for _, a := range list {
		if dotText(a.Key) == key {
			value = dotText(a.Val)
		}
	}
	return value
}

// dotText takes the quotes off an id. The language's only escape is \".
func dotText(id string) string {
	if strings.HasPrefix(id, `"`) {
		return strings.ReplaceAll(id[1:len(id)-1], `\"`, `"`)
	}
	return id
}
