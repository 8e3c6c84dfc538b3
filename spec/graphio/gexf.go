package graphio

import "encoding/xml"

// gexfGraph reads a graph element of GEXF. Nested nodes join the graph around
// them, and a graph that changes over time has every edge that it ever had.
func (p *xmlParser) gexfGraph(start xml.StartElement) (*draft, error) {
	ns := newNodes(p.source, GEXF)
	if attribute(start, "mode") == "dynamic" {
		ns.notef("the graph changes over time, and was read with every edge that it ever has")
	}
	for depth := p.depth; p.depth >= depth && ns.err == nil; {
		token, err := p.token()
		if err != nil {
			return nil, err
		}
		switch e, _ := token.(xml.StartElement); e.Name.Local {
		case "node":
			i, err := p.node(ns, e)
			if err != nil {
				return nil, err
			}
			ns.list[i].label = attribute(e, "label")
		case "edge":
			if err := p.edge(ns, e); err != nil {
				return nil, err
			}
			ns.weigh([]byte(attribute(e, "weight")))
		}
	}
	return ns.finish()
}
