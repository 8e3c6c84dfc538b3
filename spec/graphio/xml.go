package graphio

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/dks/dks/spec"
)

const maxXMLDepth = 1000

// An xmlParser reads each top-level graph of a GraphML or a GEXF document.
type xmlParser struct {
	source    *source
	decoder   *xml.Decoder
	format    Format            // once the root element has shown it
	depth     int               // of the open elements
	keys      map[string]string // the attr.name of each GraphML key, in lower case
	cytoscape bool              // the keys are Cytoscape's
}

func newXMLParser(s *source) *xmlParser {
	decoder := xml.NewDecoder(s.Finish())
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return &xmlParser{source: s, decoder: decoder, keys: map[string]string{}}
}

func (p *xmlParser) line() int {
	line, _ := p.decoder.InputPos()
	return line
}

func (p *xmlParser) token() (xml.Token, error) {
	token, err := p.decoder.Token()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return nil, lineError(syntax.Line, "this is not valid XML (%s); the file is truncated or damaged", syntax.Msg)
	}
	switch token.(type) {
	case xml.StartElement:
		if p.depth++; p.depth > maxXMLDepth {
			err = fmt.Errorf("%w: XML elements may be nested %d deep; look for one that is never closed", spec.ErrLimit, maxXMLDepth)
		}
	case xml.EndElement:
		p.depth--
	}
	if err != nil && err != io.EOF {
		return nil, lineError(p.line(), "%w", err)
	}
	return token, err
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

func (p *xmlParser) next() (*draft, error) {
	for {
		token, err := p.token()
		if err != nil {
			return nil, err
		}
		e, ok := token.(xml.StartElement)
		switch name := e.Name.Local; {
		case !ok:
		case name == "graphml", name == "gexf":
			p.format = Format(name)
		case p.format == "" && name == "graph":
			return nil, lineError(p.line(), "this is XGMML, which cannot be read; have Cytoscape export GraphML or Cytoscape.js JSON")
		case p.format == "":
			return nil, lineError(p.line(), "this XML document is %s, not GraphML or GEXF; export the graph as one of those, or a table as CSV", quote(name))
		case name == "key":
			key := strings.ToLower(attribute(e, "attr.name"))
			p.keys[attribute(e, "id")], p.cytoscape = key, p.cytoscape || key == "suid" || key == "shared name"
		case name == "graph" && p.format == GEXF:
			return p.gexfGraph(e)
		case name == "graph":
			return p.graphMLGraph()
		case name == "node", name == "edge":
			return nil, lineError(p.line(), "this %s is outside any graph element; move it into one", name)
		case name == "data":
			if _, _, err := p.data(); err != nil {
				return nil, err
			}
		}
	}
}

// node declares the node that an element of either format opens.
func (p *xmlParser) node(ns *nodes, e xml.StartElement) (int32, error) {
	id := attribute(e, "id")
	if id == "" {
		return 0, lineError(p.line(), "a node has no id; give it one")
	}
	return ns.declare(p.line(), id), nil
}

func (p *xmlParser) edge(ns *nodes, e xml.StartElement) error {
	source, target := attribute(e, "source"), attribute(e, "target")
	if source == "" || target == "" {
		return lineError(p.line(), "an edge lacks its source or its target; give it both")
	}
	ns.add(ns.use(p.line(), source), ns.use(p.line(), target))
	return nil
}
