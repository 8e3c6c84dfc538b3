package graphio

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/dks/dks/spec"
)

// A namer gathers the vertices of a file that does not declare them.
//
// It gives each name a token. A plain number below maxPlain, with no sign or
// leading zero, is its own token and costs no look-up. Any other name is a
// word, and the token of words[i] is ^i.
type namer struct {
	d     *draft
	limit int
	index *wordIndex
	words []string
	lone  []int32 // numbers that need not be in an edge
	top   int32   // the largest plain number, or -1
	err   error

	literal bool // the names were written as text, so 2.0 is not 2
	vouched bool // the caller said where the names are, so an odd one is no guess

	firstWord     string // the first name that is no number of any kind
	firstWordLine int

	queue [batchSize]string // the ends of edges that wait to be looked up together
	lines [batchSize]int
	ends  int
}

const maxPlain = 1 << 27

var missingMarks = []string{"NA", "NaN", "nan", "NULL", "null", "None", "N/A", "n/a", "#N/A", "<NA>", `\N`, "#REF!", "#VALUE!", "#NAME?"}

func newNamer(s *source, d *draft) *namer {
	return &namer{d: d, limit: s.maxVertices, index: newWordIndex(), top: -1}
}

func plain[T string | []byte](name T) (int32, bool) {
	n, size := leadingNumber(name)
	return n, size > 0 && size == len(name)
}

// leadingNumber returns the plain number that text starts with, and its length or 0.
func leadingNumber[T string | []byte](text T) (n int32, size int) {
	for ; size < len(text) && size < 9 && text[size]-'0' <= 9; size++ {
		n = 10*n + int32(text[size]-'0')
	}
	if n >= maxPlain || size > 1 && text[0] == '0' {
		return 0, 0
	}
	return n, size
}

func (nm *namer) token(line int, name string) int32 {
	if n, ok := plain(name); ok {
		nm.top = max(nm.top, n)
		return n
	}
	if token, ok := lookUp(nm.index, name); ok {
		return token
	}
	if len(nm.words) >= nm.limit {
		nm.err = lineError(line, "%w: a graph may have %d vertices", spec.ErrLimit, nm.limit)
		return 0
	}
	word := strings.Clone(name)
	composed := norm.NFC.String(word)
	token, known := int32(0), false
	if composed != word {
		token, known = lookUp(nm.index, composed)
	}
	if known {
		nm.d.notef("line %d: %s is stored with both joined and separate accents, and was read as one vertex", line, quote(word))
	} else {
		token = ^int32(len(nm.words))
		nm.words = append(nm.words, word)
		if composed != word {
			nm.index.put(composed, token)
		}
	}
	nm.index.put(word, token)
	if nm.firstWord == "" && isWord(word) {
		nm.firstWord, nm.firstWordLine = word, line
	}
	return token
}

// edge adds an edge to the draft, now or by the next flush.
func (nm *namer) edge(line int, from, to string) {
	if !nm.index.isLarge() {
		nm.d.add(nm.token(line, from), nm.token(line, to))
		return
	}
	i := nm.ends
	nm.queue[i], nm.queue[i+1] = from, to
	if nm.lines[i], nm.ends = line, i+2; nm.ends == batchSize {
		nm.flush()
	}
}

// numbers adds an edge between two plain numbers.
func (nm *namer) numbers(u, v int32) {
	nm.top = max(nm.top, u, v)
	nm.d.add(u, v)
}

func (nm *namer) flush() {
	if nm.ends == 0 {
		return
	}
	tokens := nm.index.lookUpAll(nm.queue[:nm.ends])
	for i := range nm.ends {
		if tokens[i] == 0 {
			tokens[i] = nm.token(nm.lines[i&^1], nm.queue[i])
		}
		if i%2 == 1 {
			nm.d.add(tokens[i-1], tokens[i])
		}
	}
	nm.ends = 0
}

// declare records a vertex that may have no edge, and returns its token.
func (nm *namer) declare(line int, name string) int32 {
	nm.flush()
	token := nm.token(line, name)
	if token >= 0 {
		nm.lone = append(nm.lone, token)
	}
	return token
}

// finish turns the draft's tokens into vertices: first the numbers in
// increasing order, then the words in order of appearance.
func (nm *namer) finish() error {
	if nm.flush(); nm.err != nil {
		return nm.err
	}
	nm.joinSpellings()
	numbers, rank := nm.rankNumbers()
	d := nm.d
	if d.n = len(numbers) + len(nm.words); d.n > nm.limit {
		return fmt.Errorf("%w: the file names %d vertices, and a graph may have %d", spec.ErrLimit, d.n, nm.limit)
	}
	if d.n != int(nm.top)+1 || len(nm.words) > 0 {
		d.renumber(func(token int32) int32 {
			if token < 0 {
				return int32(len(numbers)) + ^token
			}
			return rank(token)
		})
	}
	d.naming = naming{numbers: numbers, words: nm.words}
	nm.noteOddNames(numbers)
	return nil
}

// joinSpellings makes 2.0 the vertex 2 where all names are whole numbers and
// both spellings occur, as when pandas turns a column with a gap into floats.
func (nm *namer) joinSpellings() {
	if nm.literal || nm.top < 0 || len(nm.words) == 0 {
		return
	}
	tokens := make([]int32, len(nm.words))
	for i, word := range nm.words {
		var ok bool
		if tokens[i], ok = plain(fold(word)); !ok || isWhole(word) || !isNumber(word) {
			return
		}
	}
	nm.d.renumber(func(token int32) int32 {
		if token < 0 {
			return tokens[^token]
		}
		return token
	})
	nm.d.guessf("%s was read as the vertex %d, since all names are whole numbers; put quotes around it if it is another", quote(nm.words[0]), tokens[0])
	nm.words, nm.lone, nm.top = nil, append(nm.lone, tokens...), max(nm.top, slices.Max(tokens))
}

func (nm *namer) eachNumber(visit func(int32)) {
	for _, block := range nm.d.blocks {
		for _, e := range block {
			for _, token := range e {
				if token >= 0 {
					visit(token)
				}
			}
		}
	}
	for _, token := range nm.lone {
		visit(token)
	}
}

// rankNumbers returns the distinct numbers in order, and the place of each.
func (nm *namer) rankNumbers() (numbers []int32, rank func(int32) int32) {
	size := int(nm.top/64) + 1
	if size > 2*nm.d.listed+len(nm.lone) { // too few numbers to pay for a bit set
		nm.eachNumber(func(x int32) { numbers = append(numbers, x) })
		slices.Sort(numbers)
		numbers = slices.Compact(numbers)
		return numbers, func(x int32) int32 {
			i, _ := slices.BinarySearch(numbers, x)
			return int32(i)
		}
	}
	set, before := make([]uint64, size), make([]int32, size)
	nm.eachNumber(func(x int32) { set[x>>6] |= 1 << (x & 63) })
	distinct := 0
	for i, w := range set {
		before[i], distinct = int32(distinct), distinct+bits.OnesCount64(w)
	}
	numbers = make([]int32, 0, distinct)
	for i, w := range set {
		for ; w != 0; w &= w - 1 {
			numbers = append(numbers, int32(64*i+bits.TrailingZeros64(w)))
		}
	}
	return numbers, func(x int32) int32 {
		return before[x>>6] + int32(bits.OnesCount64(set[x>>6]&(1<<(x&63)-1)))
	}
}

// noteOddNames points at names that are more often slips than vertices.
func (nm *namer) noteOddNames(numbers []int32) {
	d := nm.d
	doubt := d.guessf
	if nm.literal || nm.vouched {
		doubt = d.notef
	}
	switch {
	case nm.firstWord == "" || len(numbers) == 0:
	case len(nm.words) > 2*len(numbers):
		doubt("the number %d was read as a vertex, although most are names; if its line is not data, put # before it", numbers[0])
	default:
		doubt("line %d: %s was read as a vertex, although others are numbers; if the line is not data, put # before it", nm.firstWordLine, quote(nm.firstWord))
	}
	for _, missing := range missingMarks {
		if _, ok := lookUp(nm.index, missing); ok {
			doubt("%s was read as a vertex; if it marks a missing value, leave the cell empty", quote(missing))
		}
	}
	spelling := map[string]string{}
	for _, word := range nm.words {
		if strings.IndexByte(word, '\x1b') >= 0 {
			doubt("%s was read as a vertex, with a terminal's colour codes in its name; save the file without them", quote(word))
			return
		}
		key := fold(word)
		if key == word {
			continue
		}
		other, clash := spelling[key]
		if !clash {
			other = key
			if n, ok := plain(key); ok {
				_, clash = slices.BinarySearch(numbers, n)
			} else if token, ok := lookUp(nm.index, key); ok {
				clash = nm.words[^token] != word
			}
		}
		if clash {
			doubt("%s and %s were read as two vertices; if they are one, spell them alike", quote(other), quote(word))
			return
		}
		spelling[key] = word
	}
}

// fold gives one form to names that differ in case, in their blanks, in a last
// full stop, or in the way that they write a whole number.
func fold(name string) string {
	if x, ok := decimal(name); ok && x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return strconv.FormatInt(int64(x), 10)
	}
	name = strings.TrimSuffix(strings.ToLower(norm.NFKC.String(name)), ".")
	return strings.Join(strings.Fields(name), " ")
}

// repeatedName returns a name that appears twice in the list.
func repeatedName(names []string) (string, bool) {
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if seen[name] {
			return name, true
		}
		seen[name] = true
	}
	return "", false
}
