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
	jsonStart  = regexp.MustCompile(`^(\[\s*)?\{\s*(["}]|$)|^\[\s*(\[|\]|$)`)
	xmlStart   = regexp.MustCompile(`^<(\?xml|!--|!DOCTYPE|!doctype|(\w+:)?(graphml|graph|gexf|gxl|html|svg)(\s|>|/>|$))`)
	gmlStart   = regexp.MustCompile(`(?i)^((creator|version)\s+("[^"]*"|\S+)\s+)*graph\s*\[`)
	mtxBanner  = regexp.MustCompile(`(?i)^[%#]*\s*matrix[ _-]?market[\s,;]+(matrix|coordinate|array|vector)|^%%matrixmarket`)
	pajekStart = regexp.MustCompile(`(?i)^\*(vertices\s+\d|network(\s|$))`)

	dimacsProblem = regexp.MustCompile(`(?i)^"?p[\s,;"]+(edges?|col|clq|clique|graph|tww?|td|ds|vc|cep|sp|mat|max|min|asn|ocr|hs|w?cnf)[\s,;"]+-?\d`)
	anyProblem    = regexp.MustCompile(`^p [a-z]{2,} \d+ \d+$`)
	dimacsEdge    = regexp.MustCompile(`(?i)^e[\s,;]+\d+[\s,;]+\d+`)
	dimacsComment = regexp.MustCompile(`(?i)^"?c(\W|$)`)

	// These two allow for all that may come first, over many lines.
	gmlFile = regexp.MustCompile(`^(\s*(#.*|[A-Za-z]\w*\s+("[^"]*"|[-+.\d]\S*\s|\[[^\]]*\])))*\s*graph\s*\[`)
	dotFile = regexp.MustCompile(`(?i)^(\s|#.*|//.*|/\*(?s:.*?)\*/)*(strict\s+)?(di)?graph(\s+[^\s{"]+|\s*"(\\.|[^"])*")?\s*\{`)
)

// sniff recognises the formats that announce themselves. For any other file it
// returns "", and readTable weighs the evidence.
func sniff(s *source) (Format, error) {
	// JSON and XML may be one line of any length, so they are told by bytes.
	// An error here comes back, with its line, when the lines are read.
	if f := markup(trim(s.peek(256))); f != "" || s.hasMark() {
		return f, nil
	}
	if f, err := sniffLines(s); f != "" || err != nil {
		return f, err
	}
	switch head := bytes.ReplaceAll(s.peek(1<<14), []byte{'\r'}, []byte{'\n'}); {
	case gmlFile.Match(head):
		return GML, nil
	case dotFile.Match(head):
		return DOT, nil
	case s.hasColumns() || s.options.Header != "":
	case s.hasExtension(".sif"):
		return SIF, nil
	case isLGL(s):
		return LGL, nil
	}
	return "", nil
}

func (s *source) peek(size int64) []byte {
	head, _ := io.ReadAll(io.LimitReader(s.Replay(), size))
	return head
}

// hasMark reports whether edgeListMark is among the comments at the start.
func (s *source) hasMark() bool {
	for lines := textfile.NewLines(io.LimitReader(s.Replay(), 1<<12)); !s.marked && lines.Scan(); {
		text := trim(lines.Text)
		if len(text) > 0 && !isComment(text) {
			break
		}
		s.marked = string(text) == edgeListMark && !s.hasColumns() && s.options.Header != HeaderYes
	}
	return s.marked
}

func sniffLines(s *source) (Format, error) {
	lines := textfile.NewClippedLines(s.Replay())
	var previous []byte
	first := true // no line has held data
	for seen, edgeLines := 0, 0; seen <= maxPreamble && lines.Scan(); {
		text := trim(lines.Text)
		start := text[:min(len(text), 256)]
		switch {
		case mtxBanner.Match(start):
			return MTX, nil
		case first && startsNauty(s, text, lines.Number) && refuseForeign(0, start) == nil:
			return Graph6, nil
		case len(text) == 0 || isComment(text) || isNautyLog(text):
			continue
		case bytes.HasPrefix(text, []byte(`"",`)), first && string(text) == csvHeader:
			return "", nil // the head of a table, whose names may spell anything
		case dimacsProblem.Match(start), seen == 0 && anyProblem.Match(start):
			return DIMACS, nil
		case gmlStart.Match(start), text[0] == '[' && bytes.EqualFold(previous, []byte("graph")):
			return GML, nil
		case pajekStart.Match(start):
			return Pajek, nil
		case markup(start) != "" && seen == 0 || xmlStart.Match(start):
			return markup(start), nil
		case dimacsComment.Match(start) && (len(text) == 1 || text[1] <= ' ' || lines.Number < 1000):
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
		if err := refuseForeign(lines.Number, start); err != nil && (seen == 0 || len(start) > 2) {
			return "", err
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
		return GraphML // or GEXF, which its root element shows
	}
	return ""
}
