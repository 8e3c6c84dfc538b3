package graphio

import (
	"cmp"

	"github.com/dks/dks/spec"
)

// nodes builds a graph from a file that declares each vertex by an id, before
// or after the edges that use it, as GML, GraphML, GEXF and DOT do.
type nodes struct {
	*draft
	limit int
	index map[string]int32
	list  []node
	err   error
}

type node struct {
	id, label string
	line      int   // where it was declared or, until then, first used
	place     int32 // among the declared nodes, or -1
}

func newNodes(s *source, f Format) *nodes {
	return &nodes{draft: &draft{format: f}, limit: s.maxVertices, index: map[string]int32{}}
}

// use returns the index of the node with this id.
func (ns *nodes) use(line int, id string) int32 {
	i, ok := ns.index[id]
	if !ok && len(ns.list) == ns.limit {
		ns.err = cmp.Or(ns.err, lineError(line, "%w: a graph may have %d vertices", spec.ErrLimit, ns.limit))
	} else if !ok {
		i = int32(len(ns.list))
		ns.index[id] = i
		ns.list = append(ns.list, node{id: id, line: line, place: -1})
	}
	return i
}

func (ns *nodes) declare(line int, id string) int32 {
	i := ns.use(line, id)
	if n := &ns.list[i]; n.place >= 0 {
		ns.err = cmp.Or(ns.err, lineError(line, "node %s was already declared on line %d; give each node its own id", quote(id), n.line))
	} else {
		n.line, n.place = line, int32(ns.n)
		ns.n++
	}
	return i
}

// mention returns the index of a node, and declares it if it is new.
func (ns *nodes) mention(id string) int32 {
	if i, ok := ns.index[id]; ok {
		return i
	}
	return ns.declare(1, id)
}

// finish names each vertex by its label, or by its id if it has none.
func (ns *nodes) finish() (*draft, error) {
	if ns.err != nil {
		return nil, ns.err
	}
	names := make([]string, ns.n)
	for _, n := range ns.list {
		if n.place < 0 {
			return nil, lineError(n.line, "an edge ends at %s, but no node has that id; declare the node, or correct the edge", quote(n.id))
		}
		names[n.place] = cmp.Or(n.label, n.id)
	}
	if name, ok := repeatedName(names); ok {
		ns.notef("several nodes are labelled %s, so all vertices are named by their ids", quote(name))
		for _, n := range ns.list {
			names[n.place] = n.id
		}
	}
	ns.renumber(func(i int32) int32 { return ns.list[i].place })
	ns.naming.words = names
	return ns.draft, nil
}
