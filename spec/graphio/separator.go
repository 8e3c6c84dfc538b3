package graphio

import (
	"regexp"
	"slices"
	"strings"

	"github.com/dks/dks/spec/graphio/internal/textfile"
)

// findSeparator chooses what divides the cells of a table, from its first
// lines. It also returns the line after Excel's "sep=;", if there is one.
func findSeparator(s *source) (separator byte, firstLine int, err error) {
	if s.marked {
		return blanks, 0, nil
	}
	lines, err := outlines(s)
	if err != nil || len(lines) == 0 {
		return blanks, 0, err
	}
	if hint := strings.TrimRight(lines[0], " "); len(hint) == 5 && strings.EqualFold(hint[:4], "sep=") && strings.Contains("\t;,|", hint[4:]) {
		return hint[4], 2, nil
	}
	best, most := byte(blanks), 0
	for _, c := range []byte("\t;,|") {
		if n := support(lines, c); n > most {
			best, most = c, n
		}
	}
	// Asked for an edge list, prefer blanks wherever they give two names.
	twoNames := func(line string) bool {
		words := strings.Fields(line)
		return !strings.Contains(line, string(best)) || len(words) > 1 && !strings.Contains(line, string(best)+" ")
	}
	if best == '\t' && tabsAreBlanks(lines) || best != '\t' && s.forced == Edges && every(lines, twoNames) {
		best = blanks
	}
	return best, 0, nil
}

// opaque matches what may hold a separator that is none: a comment, a quoted
// name, a tuple, and networkx's attributes.
var opaque = regexp.MustCompile(`(?m)^[ \t]*[#%](?:[ #%].*|[^\t,;\n]*)$|^[-=+|: \t]*(?:---|===)[-=+|: \t]*$|[ \t]# .*|` +
	`(?:^|[ \t;,|])(?:"(?:""|\\"[^ \t;,|"\n]|[^"])*"|\((?:[^()\n]|\([^()\n]*\))*\))|[ \t;,|]\{(?:\}|.*:).*`)

// outlines returns the first rows with whatever is opaque reduced to one
// letter, so that the separators that remain are real.
func outlines(s *source) ([]string, error) {
	var sample []byte
	lines := textfile.NewClippedLines(s.Replay())
	for n := 0; n < 2000 && (len(sample) < 1<<16 || n < maxPreamble+2) && lines.Scan(); {
		if text := trimLeft(lines.Text, 0); n > 0 || len(text) > 0 && !isComment(text) {
			sample, n = append(append(sample, lines.Text[:min(len(lines.Text), 1<<14)]...), '\n'), n+1
		}
	}
	text := opaque.ReplaceAllStringFunc(string(sample), func(match string) string {
		switch start := trimLeft([]byte(match), 0); {
		case isComment(start):
			return ""
		case match[0] == '"' || match[0] == '(':
			return "x"
		}
		return match[:1] + "x"
	})
	return slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool { return strings.TrimFunc(line, isBlank) == "" }), lines.Err()
}

var tabPadding = strings.NewReplacer(",\t", ",", "\t,", ",", ";\t", ";", "\t;", ";")

// support returns the number of lines that c divides, or 0 if blanks do better.
func support(lines []string, c byte) int {
	var with, without, explained int
	var last bool
	for _, line := range lines {
		if c == '\t' {
			line = tabPadding.Replace(strings.TrimSpace(line))
		}
		first, _, found := strings.Cut(line, string(c))
		words := strings.Fields(first)
		if last = found; found {
			with++
			// "1 2<tab>5" mixes its blanks, and "a b 0,5" has a decimal comma.
			if len(words) > 1 && every(words, isNumber) || c == ',' && len(words) > 2 && isNumber(words[2]) {
				explained++
			}
		} else if len(words) > 1 {
			without++
		}
	}
	if explained == with || with < without || with == without && !last {
		return 0
	}
	return with
}

// spacedName matches a line whose first or second cell, between tabs, holds several words.
var spacedName = regexp.MustCompile(`^\s*([^\t]*\S *\t\s*)?[^\t]*([^\s\d.+-]\S* +\S|\S +\S*[^\s\d.+-])`)

// padded matches an empty cell, or a space inside one of the first two.
var padded = regexp.MustCompile(`(^|\t) *\t|^([^\t]*\t)?[^\t]*\S +\S`)

// tabsAreBlanks reports whether tabs only pad or align the cells: no name
// holds a space, and some line uses spaces or several tabs in the place of one.
func tabsAreBlanks(lines []string) bool {
	tabbed := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return !strings.Contains(strings.TrimSpace(line), "\t") })
	names, width := strings.Fields(strings.Join(tabbed, " ")), len(strings.Fields(tabbed[0]))
	even := every(tabbed, func(line string) bool { return len(strings.Fields(line)) == width })
	return !slices.ContainsFunc(tabbed, spacedName.MatchString) && slices.ContainsFunc(lines, func(line string) bool {
		words := strings.Fields(line)
		if strings.Contains(strings.TrimSpace(line), "\t") {
			return even && padded.MatchString(strings.TrimRight(line, " \t"))
		}
		return len(words) > 1 && (every(words, isNumber) || slices.Contains(names, words[0]) || slices.Contains(names, words[1]))
	})
}
