package graphio

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dks/dks/spec"
)

// A jsonNames builds a graph from JSON that does not declare its vertices.
type jsonNames struct{ *namer }

func newJSONNames(s *source) jsonNames {
	names := newNamer(s, &draft{format: JSON})
	names.literal = true
	return jsonNames{names}
}

// join adds an edge or, where pandas left an end null, a vertex.
func (j jsonNames) join(from, to jsonValue) error {
	u, v := from.name(), to.name()
	switch {
	case u != "" && v != "":
		j.edge(1, u, v)
	case u != "" && to.is('n'):
		j.d.notef("an end of an edge is null, so %s was read as a vertex without it", quote(u))
		j.declare(1, u)
	default:
		return fmt.Errorf("%s and %s are not two names of up to 1 MiB; correct them", quote([]byte(from)), quote([]byte(to)))
	}
	return nil
}

// readJSONEdges reads a list of pairs or records.
func readJSONEdges(s *source, edges jsonValue, columns []string) (*draft, error) {
	j := newJSONNames(s)
	if err := eachJSONEdge(s, j.d, edges, columns, j.join); err != nil {
		return nil, err
	}
	return j.d, j.finish()
}

// isUnnamed reports whether these are pandas' names for two ends and perhaps a weight.
func isUnnamed(names []string) bool {
	return len(names) >= 2 && len(names) <= 3 && isCounting(names, 0)
}

const unnamedGuess = `the keys "0" and "1" were read as the ends of each edge, although they may be rows or vertices; --columns 0,1 confirms that`

// readJSONTable reads an object that is one of pandas' tables, or else has the
// neighbours of each vertex under its name.
func readJSONTable(s *source, v jsonValue) (*draft, error) {
	data, keys, first := v.get("data"), v.keys(), v.at(0)
	if columns := v.get("columns"); columns.is('[') && data.is('[') { // orient="split"
		names := columns.names(maxCells)
		if index := v.get("index").names(len(names) + 1); slices.Equal(index, names) && isJSONMatrix(data) {
			return readJSONMatrix(s, data, names)
		}
		return readJSONEdges(s, data, names)
	} else if v.get("schema") != nil && data.is('[') { // orient="table"
		return readJSONEdges(s, data, nil)
	} else if _, ok := knownEnds(first.keys(), endNames); ok && isWhole(keys[0]) && first.at(0).isScalar() { // orient="index"
		return readJSONEdges(s, v, nil)
	}
	_, known := knownEnds(keys, endNames)
	_, twins := twinEnds(keys)
	if !s.hasColumns() && !known {
		// pandas numbers unnamed columns, and its table of edges then passes for a matrix.
		d, err := readJSONNeighbours(s, v)
		full := first.is('{') && first.at(0).isScalar() && v.every(func(row jsonValue) bool { return slices.Equal(row.keys(), first.keys()) })
		switch {
		case full && err == nil && d.build() == nil && d.loops == 0 && d.repeats(d.graph) == d.graph.M():
			return d, nil
		case full && isUnnamed(first.keys()) && !isUnnamed(keys):
			return readJSONEdges(s, v, nil)
		case !(full && isUnnamed(keys)) && (err == nil || !twins):
			return d, err
		}
	}
	p, err := s.jsonEnds(keys) // orient="columns", or a list for each
	if err != nil {
		return nil, err
	}
	j, to := newJSONNames(s), slices.Collect(v.at(p[1]).parts)
	from, keyed := slices.Collect(v.at(p[0]).parts), v.at(p[0]).is('{')
	if isUnnamed(keys) && isUnnamed(first.keys()) && !s.hasColumns() {
		j.d.guessf(unnamedGuess)
	}
	if len(from) != len(to) || !first.is('[') && !first.is('{') || keyed != v.at(p[1]).is('{') {
		return nil, errors.New("the two columns with the ends of the edges are not lists of one length; correct them")
	}
	for i := range from {
		if !keyed || i%2 == 1 {
			err = j.join(from[i], to[i])
		} else if from[i].text() != to[i].text() {
			err = fmt.Errorf("the row %s is not at the same place in both columns; write the table as records", quote(from[i].text()))
		}
		if err != nil {
			return nil, err
		}
	}
	for _, weight := range v.get("weight").items() {
		j.d.weigh(weight)
	}
	return j.d, j.finish()
}

// readJSONNeighbours reads {"a": ["b"]} or {"a": {"b": {}}}. Where a neighbour
// has a number, 0 is no edge, as in a matrix.
func readJSONNeighbours(s *source, v jsonValue) (*draft, error) {
	j, heads := newJSONNames(s), map[string]bool{}
	for key, list := range v.items() {
		if !list.is('[') && !list.is('{') || heads[key.text()] || key.text() == "" {
			return nil, errJSONShape
		}
		heads[key.text()] = true
	}
	known, unknown, alike, valued := 0, 0, true, false
	for key, list := range v.items() {
		u, seen := j.declare(1, key.text()), map[string]bool{}
		for inner, item := range list.items() {
			name, weight := item.name(), jsonValue(nil)
			if inner != nil {
				name, weight, valued = inner.text(), item, valued || !item.is('{')
			}
			if name == "" || item.is('[') || inner != nil && item.is('"') {
				return nil, errJSONShape
			} else if heads[name] {
				known++
			} else {
				unknown++
			}
			alike, seen[name] = alike && !seen[name] && name != key.text() && isWhole(name) == isWhole(key.text()), true
			if x, ok := decimal([]byte(weight)); !(ok && x == 0) && !weight.is('f') && !weight.is('n') {
				j.d.add(u, j.token(1, name))
				j.d.weighted = j.d.weighted || ok && x != 1
				j.d.weigh(weight.get("weight"))
			}
		}
	}
	if len(heads) == 0 || unknown > 0 && (!alike || valued && len(heads) <= 3 || known == 0 && len(j.words) > 0) {
		return nil, fmt.Errorf("%w; if its members are the columns of a table, %s", errJSONShape, nameColumns)
	} else if unknown > 0 {
		j.d.guessf("read each member as a vertex and its neighbours, although some neighbours have no member of their own; an empty one for each confirms that")
	}
	j.d.mirrored = true
	return j.d, j.finish()
}

// readJSONList reads a list of records, of pairs, of each vertex's neighbours,
// or of the rows of a matrix.
func readJSONList(s *source, v jsonValue) (*draft, error) {
	if first := v.at(0); first.get("data") != nil && unwrap(first).get("data") == nil && first.get("source") == nil {
		return readNodeLink(s, filterJSON(v, false), filterJSON(v, true))
	} else if first.get("data") != nil && first.get("id") != nil && first.get("name") != nil && first.get("source") == nil {
		return nil, errors.New("this is the JSON of the JIT toolkit, which cannot be read; write node-link JSON")
	} else if names := first.names(mostColumns); first.is('[') && isJSONHeader(s, names) {
		return readJSONEdges(s, append(jsonValue("["), v[1+len(first):]...), names)
	} else if first.is('{') || s.hasColumns() {
		return readJSONEdges(s, v, nil)
	}
	n, pairs, places, loops := v.size(), true, true, false
	u, width, balance := 0, v.at(0).size(), 0 // mutual neighbours leave no balance
	for list := range v.parts {
		size := 0
		for item := range list.parts {
			x, ok := plain([]byte(item))
			balance += int(x) - u
			size, places, loops = size+1, places && ok && int(x) < n, loops || ok && int(x) == u
		}
		u, pairs, places = u+1, pairs && size == width && (size == 2 || size == 3), places && list.is('[')
	}
	if isJSONMatrix(v) {
		d, err := readJSONMatrix(s, v, nil)
		if err == nil && pairs {
			d.guessf("read the square list as an adjacency matrix; --columns 1,2 reads each row as an edge")
		}
		return d, err
	} else if places && !loops && (balance == 0 || !pairs) || places && !pairs && n > 2 {
		d := &draft{format: JSON, n: n, mirrored: true}
		u := int32(0)
		for list := range v.parts {
			for item := range list.parts {
				x, _ := plain([]byte(item))
				d.add(u, x)
			}
			u++
		}
		if err := errors.Join(s.checkCounts(1, int64(n), 0), d.build()); err != nil {
			return nil, err
		}
		mutual := d.repeats(d.graph) == d.graph.M()
		if pairs && mutual || !pairs && !mutual {
			d.guessf("read each list as the neighbours of a vertex, counting from 0; --columns 1,2 reads each as an edge")
		}
		if mutual || !pairs {
			return d, nil
		}
	}
	return readJSONEdges(s, v, nil)
}

func isJSONHeader(s *source, names []string) bool {
	p, known := knownEnds(names, endNames)
	return s.hasColumnNames() || known && len(names[p[0]]) > 1
}

// isJSONMatrix reports whether v is square, and holds only 0 and 1 or else
// numbers with 0 on the diagonal.
func isJSONMatrix(v jsonValue) bool {
	n, i, binary, hollow := v.at(0).size(), 0, true, true
	var corner [3][3]float64
	for list := range v.parts {
		j := 0
		for item := range list.parts {
			x, ok := jsonEntry(item)
			if binary, hollow = binary && (x == 0 || x == 1), hollow && (i != j || x == 0); !ok {
				return false
			} else if max(i, j) < 3 {
				corner[i][j] = x
			}
			j++
		}
		if i++; j != n || i > n {
			return false
		}
	}
	symmetric := corner[0][1] == corner[1][0] && corner[0][2] == corner[2][0] && corner[1][2] == corner[2][1]
	return i == n && (n > 2 && binary || hollow && (symmetric || n > 3))
}

func jsonEntry(item jsonValue) (float64, bool) {
	if item.is('t') {
		return 1, true
	}
	x, ok := decimal([]byte(item))
	return x, ok || item.is('f')
}

func readJSONMatrix(s *source, v jsonValue, names []string) (*draft, error) {
	d, u := &draft{format: JSON, n: v.size(), mirrored: true, naming: naming{words: names}}, int32(0)
	if _, twice := repeatedName(names); twice || names != nil && len(names) != d.n {
		return nil, errors.New("the matrix needs one name for each row, and no name twice; correct it")
	} else if d.n > s.maxVertices {
		return nil, fmt.Errorf("%w: a graph may have %d vertices", spec.ErrLimit, s.maxVertices)
	}
	for list := range v.parts {
		w := int32(0)
		for item := range list.parts {
			if x, _ := jsonEntry(item); x != 0 {
				d.add(u, w)
				d.weighted = d.weighted || x != 1
			}
			w++
		}
		u++
	}
	d.verify = d.noteAsymmetry
	return d, nil
}
