package graphio

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	// endNames are the column names that surely mean the ends of an edge, in
	// order of preference. Those of weakEndNames may mean times or places.
	endNames = strings.Fields(`source,target src,dst src,dest src,tgt src,trg source,destination source,dest source,sink
		origin,destination origin,dest from,to tail,head parent,child ego,alter sender,receiver sender,recipient
		subject,object quelle,ziel von,nach origen,destino u,v`)
	weakEndNames = strings.Fields("start,end v,w i,j row,col row,column a,b x,y s,t id,parent")
	twinMarks    = append(strings.Fields("1,2 a,b 0,1 x,y i,j one,two left,right"), endNames...)

	indexNames  = strings.Fields("id index idx row rowid no nr num number x x1 unnamed0 edge edgeid key suid")
	weightNames = strings.Fields("weight weights w wt value count freq strength cost length distance score capacity")
	labelNames  = strings.Fields("label name class community cluster module partition degree color colour")
	otherNames  = strings.Fields("time timestamp t date year type kind relation predicate interaction sign directed")

	// labelWords are common in titles and column names, and rare as vertices.
	labelWords = strings.Fields(`graph graphs network networks edge edges edgelist node nodes vertex vertices
		link links list table matrix adjacency data dataset file example sample instance title report export exported
		generated created undirected directed weighted tree clique cliques the of and for with
		name names id ids label type weight source target from to first second left right column col
		person people friend friends friendships user users follower author coauthor actor member group club
		gene protein disease drug partner neighbor neighbour neighbors neighbours item product customer city country`)
)

// word matches a run of digits or of letters, and ends where camelCase turns.
var word = regexp.MustCompile(`\p{Lu}*[^\PL\p{Lu}]+|\p{Lu}+|\p{Nd}+`)

func words(text string) []string {
	return mapped(word.FindAllString(text[:min(len(text), 1024)], -1), strings.ToLower)
}

// columnKey reduces a column name to its letters and digits.
func columnKey(name string) string { return strings.Join(words(name), "") }

// endKey also drops what names such as "FromNodeId" add to their sense.
func endKey(name string) string {
	key := columnKey(name)
	for _, filler := range []string{"id", "name", "node", "vertex"} {
		key = strings.TrimPrefix(strings.TrimSuffix(key, filler), filler)
	}
	return key
}

// isKeyName reports whether a column name, such as "node" or "user_id", may head a table of nodes.
func isKeyName(name string) bool {
	return endKey(name) == "" || strings.HasSuffix(columnKey(name), "id")
}

// A pair is two columns.
type pair [2]int

// knownEnds finds two columns whose names are on the list.
func knownEnds(names, list []string) (pair, bool) {
	for _, key := range []func(string) string{columnKey, endKey} {
		keys := mapped(names[:min(len(names), mostColumns)], key)
		for _, both := range list {
			from, to, _ := strings.Cut(both, ",")
			if p := (pair{slices.Index(keys, from), slices.Index(keys, to)}); min(p[0], p[1]) >= 0 {
				return p, true
			}
		}
	}
	return pair{}, false
}

// twinEnds finds two columns named alike but for a mark, at the start or the
// end, such as A and B, 1 and 2, or "from" and "to".
func twinEnds(names []string) (pair, bool) {
	keys := mapped(names[:min(len(names), mostColumns)], columnKey)
	for from, key := range keys {
		for _, marks := range twinMarks {
			a, b, _ := strings.Cut(marks, ",")
			if stem, ok := strings.CutSuffix(key, a); ok && isWord(stem) && slices.Contains(keys, stem+b) {
				return pair{from, slices.Index(keys, stem+b)}, true
			} else if stem, ok := strings.CutPrefix(key, a); ok && len(a) > 2 && slices.Contains(keys, b+stem) {
				return pair{from, slices.Index(keys, b+stem)}, true
			}
		}
	}
	return pair{}, false
}

// isLabel reports whether text reads like a title or a column name.
func isLabel(text string) bool {
	return slices.ContainsFunc(words(text), func(w string) bool { return slices.Contains(labelWords, w) })
}

// pattern returns what a name shares with others of a series: "v#" for v12,
// and its case for a single letter. A name of no series has none.
func pattern(name string) string {
	if utf8.RuneCountInString(name) == 1 {
		return strconv.FormatBool(name == strings.ToLower(name))
	} else if strings.ContainsFunc(name, unicode.IsDigit) {
		return strings.Join(strings.FieldsFunc(name, unicode.IsDigit), "") + "#"
	}
	return ""
}
