package runner

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// CompileMatch reads the pattern of --match. In it, ^ and $ match at each line.
func CompileMatch(pattern string) (*regexp.Regexp, error) {
	if _, err := regexp.Compile(pattern); err != nil {
		return nil, fmt.Errorf("--match: %w", err)
	}
	re, err := regexp.Compile("(?m)" + pattern)
	if err == nil && re.NumSubexp() == 0 {
		err = errors.New(`--match needs a group around the answer, as in 'best: (.*)'`)
	}
	return re, err
}

// read takes the vertices, or the value, from the solver's output.
func (c Command) read(stdout string, k int) (vertices []int, value int, err error) {
	text := strings.ReplaceAll(strings.TrimPrefix(stdout, "\ufeff"), "\r\n", "\n")
	if c.Match != nil {
		// A solver may log each solution that it improves on, so the last one counts.
		all := c.Match.FindAllStringSubmatch(text, -1)
		switch {
		case len(all) > 0:
			text = all[len(all)-1][1]
		case k == 0 && !c.Value:
			text = "" // a pattern for a list need not match an empty one
		default:
			return nil, 0, errors.New("nothing on standard output matches --match")
		}
	}
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;[](){}"'`, r) })
	if c.Value {
		value, err = readValue(words)
		return nil, value, err
	}
	if len(words) == 1 && words[0] == "set" {
		return nil, 0, nil // Python prints its empty set as set()
	}
	for _, word := range words {
		v, err := strconv.Atoi(word)
		if _, notValue := readValue(words); err != nil && notValue == nil {
			return nil, 0, fmt.Errorf("%.40q is not a vertex; if it is the number of edges, add --value", word)
		}
		if err != nil {
			return nil, 0, fmt.Errorf("%.40q is not a vertex; --match picks the answer out of a log", word)
		}
		vertices = append(vertices, v)
	}
	return vertices, 0, nil
}

// tolerance is how far from a whole number the value of a floating-point solver may be.
const tolerance = 1e-4

func readValue(words []string) (int, error) {
	if len(words) != 1 {
		return 0, fmt.Errorf("the output has %d words, not one number; --match picks the answer out of a log", len(words))
	}
	x, err := strconv.ParseFloat(words[0], 64)
	if near := math.Abs(x-math.Round(x)) <= tolerance; err != nil || !near || math.Abs(x) > math.MaxInt32 {
		return 0, fmt.Errorf("%.40q is not a number of edges", words[0])
	}
	return int(math.Round(x)), nil
}
