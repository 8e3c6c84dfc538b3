package graphio

import (
	"encoding/xml"
	"strconv"
	"strings"
)

// graphMLGraph reads a graph element. The nodes of a nested graph join the
// graph around it.
func (p *xmlParser) graphMLGraph() (*draft, error) {
	const graph, edge, other = -1, -2, -3
	ns := newNodes(p.source, GraphML)
	open := []int32{graph} // for each open element, its node or its kind
	for len(open) > 0 && ns.err == nil {
		token, err := p.token()
		if err != nil {
			return nil, err
		}
		if _, ok := token.(xml.EndElement); ok {
			open = open[:len(open)-1]
		}
		e, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		switch line := p.line(); e.Name.Local {
		case "node":
			i, err := p.node(ns, e)
			if err != nil {
				return nil, err
			}
			open = append(open, i)
		case "edge":
			if err := p.edge(ns, e); err != nil {
				return nil, err
			}
			open = append(open, edge)
		case "hyperedge":
			return nil, lineError(line, "a hyperedge has no place in a simple graph; replace it by edges")
		case "locator":
			return nil, lineError(line, "a locator points at another file, which is not followed; put its content here")
		case "graph":
			ns.notef("line %d: the nodes of a nested graph were added to the graph around it", line)
			open = append(open, graph)
		case "data":
			text, drawn, err := p.data()
			if err != nil {
				return nil, err
			}
			key := attribute(e, "key")
			if name := p.keys[key]; name != "" {
				key = name
			}
			if owner := open[len(open)-1]; owner >= 0 {
				labelNode(&ns.list[owner], key, text, drawn, p.cytoscape)
			} else if owner == edge && key == "weight" {
				ns.weigh([]byte(strings.TrimSpace(text)))
			}
		default:
			open = append(open, other)
		}
	}
	return ns.finish()
}

// labelNode takes a node's name from its label, from the label that yEd draws,
// or from its "name" where the id is one that igraph or Cytoscape made up.
func labelNode(n *node, key, text, drawn string, cytoscape bool) {
	switch {
	case key == "label" && strings.TrimSpace(text) != "":
		n.label = text
	case n.label != "":
	case key == "name" && (cytoscape || n.id == "n"+strconv.Itoa(int(n.place))):
		n.label = text
	default:
		n.label = strings.TrimSpace(drawn)
	}
}

// data reads to the end of a data element. It returns the element's own text,
// and that of the first NodeLabel inside it.
func (p *xmlParser) data() (text, drawn string, err error) {
	var own, label []byte
	labelDepth := 0
	for depth := 1; depth > 0; {
		token, err := p.token()
		if err != nil {
			return "", "", err
		}
		switch t := token.(type) {
		case xml.StartElement:
			if depth++; t.Name.Local == "NodeLabel" && label == nil {
				labelDepth = depth
			}
		case xml.EndElement:
			if depth--; depth < labelDepth {
				labelDepth = 0
			}
		case xml.CharData:
			if depth == 1 {
				own = append(own, t...)
			} else if depth == labelDepth {
				label = append(label, t...)
			}
		}
	}
	return string(own), string(label), nil
}
