package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

var (
	errJSONShape = errors.New(`the JSON is not a graph in any known shape: "nodes" with "links", "edges" or "adjacency"; ` +
		`Cytoscape's "elements"; a list of pairs or of records; or lists of neighbours; ` + jsonShape)

	jsonNodeKeys = []string{"nodes", "vertices"}
	jsonEdgeKeys = []string{"links", "edges", "adjacency"}
)

// readJSONObject reads an object that is not an instance of our own.
func readJSONObject(s *source, v jsonValue) (*draft, error) {
	nodes, edges := v.get(jsonNodeKeys...), v.get(jsonEdgeKeys...)
	inner := v.get("graph")
	if graphs := v.get("graphs"); graphs.is('[') && graphs.size() == 1 {
		inner = graphs.at(0)
	}
	switch elements := v.get("elements"); {
	case elements.is('['):
		return readNodeLink(s, filterJSON(elements, false), filterJSON(elements, true))
	case elements.is('{'):
		return readNodeLink(s, elements.get("nodes"), elements.get("edges"))
	case nodes == nil && edges == nil && inner.get("nodes", "edges") != nil: // the JSON Graph Format
		return readNodeLink(s, inner.get("nodes"), inner.get("edges"))
	case nodes.is('[') && v.get("adjacency").is('['):
		return readAdjacencyData(s, nodes, v.get("adjacency"))
	case (nodes.is('[') || nodes.is('{')) && edges.is('['):
		return readNodeLink(s, nodes, edges)
	case nodes == nil && edges.is('['):
		for key, value := range v.items() {
			if value.isNumber() && key.text() != "k" || value.is('[') && !slices.Contains(jsonEdgeKeys, key.text()) {
				return nil, fmt.Errorf(`the object lacks "n" or "nodes", and %s may stand for them; %s`, quote(key.text()), jsonShape)
			}
		}
		return readJSONEdges(s, edges, nil)
	case nodes != nil || edges != nil:
		return nil, errJSONShape
	}
	return readJSONTable(s, v)
}

// unwrap returns the fields of a node or an edge, which Cytoscape puts under "data".
func unwrap(item jsonValue) jsonValue {
	if data := item.get("data"); data.get("id", "source") != nil && item.get("source") == nil {
		return data
	}
	return item
}

// filterJSON returns the edges among Cytoscape's elements, or the nodes.
func filterJSON(elements jsonValue, edges bool) jsonValue {
	list := jsonValue("[")
	for item := range elements.parts {
		if fields := unwrap(item); (fields.get("source") != nil && fields.get("target") != nil) == edges {
			list = append(append(list, item...), ',')
		}
	}
	return append(list, ']')
}

// declareJSON reads a list of nodes, or an object of them by id. It returns how
// many are known by a number.
func declareJSON(s *source, list jsonValue) (ns *nodes, numbered int, err error) {
	ns = newNodes(s, JSON)
	for key, item := range list.items() {
		fields := unwrap(item)
		id, label := item.name(), fields.get("label", "name").name()
		if key != nil {
			id = key.text()
		} else if item.is('{') {
			// A name stands in for an id, as in d3, unless an earlier node has it.
			if id = fields.get("id", "key", "_id").name(); id == "" {
				if _, taken := ns.index[label]; label == "" || taken {
					id = fmt.Sprint(ns.n)
				} else {
					id = label
				}
			}
		} else if item.is('[') && item.size() == 2 && item.at(1).is('{') { // networkx's nodes(data=True)
			id = item.at(0).name()
		}
		if _, twice := ns.index[id]; twice || id == "" {
			return nil, 0, fmt.Errorf("nodes[%d] has no id, or that of an earlier node; give each its own", ns.n)
		}
		if i := ns.declare(0, id); isWhole(id) || fields.get("name") == nil || fields.get("SUID") != nil {
			ns.list[i].label = label
		}
		if isNumber(id) {
			numbered++
		}
		if ns.err != nil {
			return nil, 0, errors.Unwrap(ns.err)
		}
	}
	return ns, numbered, nil
}

// readNodeLink reads a list of nodes and one of edges. An end is the id of a
// node or, where no id is a number, its place in the list.
func readNodeLink(s *source, nodes, edges jsonValue) (*draft, error) {
	ns, numbered, err := declareJSON(s, nodes)
	if err != nil {
		return nil, err
	}
	err = eachJSONEdge(s, ns.draft, edges, nil, func(from, to jsonValue) error {
		var ends [2]int32
		for i, end := range [2]jsonValue{from, to} {
			if end.is('{') { // d3 puts the node itself here, once it has run
				end = end.get("id", "name")
			}
			v, ok := ns.index[end.name()]
			if !ok {
				v, ok = ns.index[end.text()]
			}
			if place, isPlace := plain(end.name()); !ok && numbered == 0 && end.isNumber() {
				v, ok = place, isPlace && int(place) < ns.n
			}
			if ends[i] = v; !ok {
				return fmt.Errorf("it ends at %s, but no node has that id; declare the node, or correct the edge", quote(end.text()))
			}
		}
		ns.add(ends[0], ends[1])
		return nil
	})
	if err != nil {
		return nil, err
	}
	return ns.finish()
}

// readAdjacencyData reads networkx's list of nodes, with a list of neighbours for each.
func readAdjacencyData(s *source, nodes, lists jsonValue) (*draft, error) {
	ns, _, err := declareJSON(s, nodes)
	if err != nil {
		return nil, err
	} else if lists.size() != ns.n {
		return nil, fmt.Errorf(`"adjacency" has %d lists for %d nodes; give one for each`, lists.size(), ns.n)
	}
	u := int32(0)
	for list := range lists.parts {
		for item := range list.parts {
			v, ok := ns.index[item.get("id").name()]
			if !ok {
				return nil, fmt.Errorf("adjacency[%d] holds %s, which has the id of no node; correct it", u, quote(item.text()))
			}
			ns.add(u, v)
			ns.weigh(item.get("weight"))
		}
		u++
	}
	ns.mirrored = true
	return ns.finish()
}

// jsonEnds finds the ends among the keys of a record, or the columns of a table.
func (s *source) jsonEnds(names []string) (pair, error) {
	if s.hasColumns() {
		return s.givenColumns(names)
	} else if p, ok := knownEnds(names, endNames); ok {
		return p, nil
	} else if p, ok := twinEnds(names); ok {
		return p, nil
	} else if p, ok := knownEnds(names, weakEndNames); ok && len(names) <= 3 || isUnnamed(names) {
		return cmp.Or(p, pair{0, 1}), nil
	}
	return pair{}, fmt.Errorf("the keys %s do not show which are the ends of an edge; %s", quote(fmt.Sprint(names)), nameColumns)
}

// eachJSONEdge visits the ends of each item, which is a record, or a list under
// the given names, or else a pair with perhaps a weight or attributes.
func eachJSONEdge(s *source, d *draft, edges jsonValue, names []string, visit func(from, to jsonValue) error) (err error) {
	p, i := pair{0, 1}, 0
	var keys []string // of the ends, in a record
	if names != nil || s.hasColumns() && edges.at(0).is('[') {
		p, err = s.jsonEnds(names)
	} else if first := unwrap(edges.at(0)).keys(); edges.at(0).is('{') {
		if p, err = s.jsonEnds(first); err == nil && max(p[0], p[1]) < len(first) {
			keys = []string{first[p[0]], first[p[1]]}
		}
		if isUnnamed(first) && edges.size() == len(first) && !s.hasColumns() {
			d.guessf(unnamedGuess)
		}
	}
	if err != nil {
		return err
	}
	weightAt := slices.Index(names, "weight")
	var cells []jsonValue // of an item that is a list
	cell := func(i int) jsonValue {
		if i < len(cells) {
			return cells[i]
		}
		return nil
	}
	for _, item := range edges.items() {
		cells = cells[:0]
		for part := range item.parts {
			if cells = append(cells, part); keys != nil || len(cells) > max(p[0], p[1], weightAt, 3) {
				break
			}
		}
		var from, to, weight jsonValue
		if keys != nil {
			item = unwrap(item)
			from, to, weight = item.get(keys[0]), item.get(keys[1]), item.get("weight", "value")
		} else if from, to = cell(p[0]), cell(p[1]); weightAt >= 0 {
			weight = cell(weightAt)
		} else if names == nil && !s.hasColumns() {
			if weight = cell(2); weight.is('"') || weight.is('[') || cell(3) != nil && !cell(3).is('{') {
				return fmt.Errorf("edge %d, %s, holds more than two ends and a weight; %s", i, quote(item.text()), nameColumns)
			} else if weight.is('{') {
				weight = weight.get("weight")
			}
		}
		if from == nil || to == nil || keys == nil && !item.is('[') {
			return fmt.Errorf("edge %d, %s, lacks an end; give it both", i, quote(item.text()))
		} else if err := visit(from, to); err != nil {
			return fmt.Errorf("edge %d: %w", i, err)
		}
		if i++; !d.weighted {
			d.weigh(weight)
		}
	}
	return nil
}
