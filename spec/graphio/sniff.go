package graphio

import (
	"bytes"
	"io"
	"regexp"

	"github.com/dks/dks/spec/graphio/internal/textfile"
)

// maxPreamble is the number of title lines that may come before the data.
const maxPreamble = 10

var (
	jsonStart = regexp.MustCompile(`^(\[\s*)?\{\s*(["}]|$)|^\[\s*(\[|$)`)
	xmlStart  = regexp.MustCompile(`^<(\?xml|!--|!DOCTYPE|!doctype|(\w+:)?(graphml|gexf|html|svg)(\s|>|/>|$))`)
	gmlStart  = regexp.MustCompile(`(?i)^((creator|version)\s+("[^"]*"|\S+)\s+)*graph\s*\[`)
	mtxBanner = regexp.MustCompile(`(?i)^[%#]*\s*matrix[ _-]?market[\s,;]+(matrix|coordinate|array|vector)|^%%matrixmarket`)

	dimacsProblem = regexp.MustCompile(`(?i)^"?p[\s,;"]+(edges?|col|clq|clique|graph|tw|td|ds|vc|cep|sp|mat|max|cnf)[\s,;"]+-?\d`)
	dimacsEdge    = regexp.MustCompile(`(?i)^e[\s,;]+\d+[\s,;]+\d+`)
	dimacsComment = regexp.MustCompile(`(?i)^"?c([\s,;"]|$)`)

	foreign = []struct {
		name  string
		start *regexp.Regexp
	}{
		{"Pajek", regexp.MustCompile(`(?i)^\*(vertices\s+\d|network\s)`)},
		{"Graphviz DOT", regexp.MustCompile(`(?i)^(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{`)},
		{"UCINET DL", regexp.MustCompile(`(?i)^dl[\s,]+n\s*=`)},
		{"GDF", regexp.MustCompile(`(?i)^nodedef>`)},
		{"LEDA", regexp.MustCompile(`^LEDA\.GRAPH`)},
		{"SteinLib", regexp.MustCompile(`(?i)^33D32945 STP|^SECTION Graph$`)},
	}
)

// sniff recognises the formats that announce themselves. For any other file it
// returns "", and readTable weighs the evidence.
func sniff(s *source) (Format, error) {
	// JSON and XML may be one line of any length, so they are told by bytes.
	// An error here comes back, with its line, when the lines are read.
	head, _ := io.ReadAll(io.LimitReader(s.Replay(), 256))
	if f := markup(trim(head)); f != "" {
		return f, nil
	}
	lines := textfile.NewLines(s.Replay())
	var previous []byte
	first := true // no line has held data
	for seen, edgeLines := 0, 0; seen <= maxPreamble && lines.Scan(); {
		text := trim(lines.Text)
		start := text[:min(len(text), 256)]
		switch {
		case string(text) == edgeListMark:
			return "", nil
		case mtxBanner.Match(start):
			return MTX, nil
		case first && startsNauty(s, text, lines.Number):
			return Graph6, nil
		case len(text) == 0 || (dialect{}).isComment(text) || isNautyLog(text):
			continue
		case dimacsProblem.Match(start):
			return DIMACS, nil
		case gmlStart.Match(start), text[0] == '[' && bytes.EqualFold(previous, []byte("graph")):
			return GML, nil
		case markup(start) != "":
			return markup(start), nil
		case dimacsComment.Match(start):
			first = false
			continue
		case bytes.Count(text, []byte{'"'})%2 == 1:
			return "", nil // the next lines may be inside a name
		case dimacsEdge.Match(start) && (edgeLines > 0 || seen == 0 || previous[0]|' ' == 'p'):
			if edgeLines++; edgeLines > 1 || seen > 0 {
				return DIMACS, nil
			}
		default:
			edgeLines = 0
		}
		for _, f := range foreign {
			if f.start.Match(start) {
				return "", lineError(lines.Number, "this is a %s file, which cannot be read; export the graph as an edge list, GML or GraphML", f.name)
			}
		}
		previous, first = append(previous[:0], start...), false
		seen++
	}
	return "", lines.Err()
}

func markup(start []byte) Format {
	switch {
	case jsonStart.Match(start):
		return JSON
	case xmlStart.Match(start):
		return GraphML
	}
	return ""
}
