package coq_test

import (
	"crypto/sha256"
	"encoding/binary"
	"flag"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dks/dks/spec"
)

var (
	instances = flag.Int("instances", 2000, "how many different instances TestModelsOnRandomInstances compares")
	seed      = flag.Uint64("seed", 1, "the seed of those instances")
)

// FuzzModels compares the Go algorithms with the proved Coq models, which run beside it as a
// program: optima and table entries, on stars and forests of up to 500 vertices, at any k.
func FuzzModels(f *testing.F) {
	models := builtModels(f)
	for e, data := range startingInputs {
		f.Add(uint8(e), data)
	}
	f.Fuzz(func(t *testing.T, e uint8, data []byte) {
		if _, err := models.compare(decode(effort(e), data)); err != nil {
			t.Fatal(err)
		}
	})
}

// startingInputs yields the fuzzer's first inputs: as many for each effort, and then the corners.
func startingInputs(yield func(effort, []byte) bool) {
	random := rand.NewChaCha8([32]byte{})
	for e := range effort(efforts) {
		for range 24 {
			if !yield(e, randomBytes(random, e)) {
				return
			}
		}
	}
	for _, corner := range corners {
		for range 8 {
			data := randomBytes(random, efforts-1)
			copy(data, corner)
			if !yield(efforts-1, data) {
				return
			}
		}
	}
}

// corners are first bytes for forests that random bytes seldom give. See decode and growForest.
var corners = [][]byte{
	{1, 0, 2, 0, 3, 0, 0, 1, 3, 0, 0}, // k = n/2, and wide intersections side by side in one clique
	{1, 0, 4, 0, 1, 0, 5, 1, 0, 2, 0}, // k = n, and large leaves on thin paths
}

func randomBytes(random *rand.ChaCha8, e effort) []byte {
	data := make([]byte, 16+3*e.vertices()/2)
	random.Read(data)
	return data
}

// TestModelsOnRandomInstances makes the comparison of FuzzModels on seeded random bytes, so that a
// long run can be repeated and counted. Each effort is drawn half as often as the one before.
func TestModelsOnRandomInstances(t *testing.T) {
	models := builtModels(t)
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], *seed)
	random := rand.NewChaCha8(key)
	seen, counts := map[[sha256.Size]byte]bool{}, tally{}
	for len(seen) < *instances {
		e := effort(bits.TrailingZeros64(random.Uint64() | 1<<(efforts-1)))
		q := decode(e, randomBytes(random, e))
		id := sha256.Sum256([]byte(q.text))
		if seen[id] {
			continue
		}
		seen[id] = true
		fields, err := models.compare(q)
		if err != nil {
			t.Fatalf("instance %d of seed %d: %v", len(seen), *seed, err)
		}
		counts.add(q, fields)
		if len(seen)%100_000 == 0 {
			t.Logf("%d compared", len(seen))
		}
	}
	t.Logf("%d different instances of seed %d, and no difference\n%v", len(seen), *seed, counts)
}

// TestStartingInputs needs no models. It pins what decode makes of bytes, so that a saved corpus
// keeps its meaning, and checks that the inputs go well beyond the stored values.
func TestStartingInputs(t *testing.T) {
	digest, large := sha256.New(), map[kind]int{}
	for e, data := range startingInputs {
		q := decode(e, data)
		fmt.Fprintln(digest, q.text, q.names)
		if q.n > 100 && q.k > 64 {
			large[q.kind]++
		}
	}
	if min(large[starKind], large[forestKind], large[treeKind]) < 5 {
		t.Errorf("want 5 inputs of each kind with n > 100 and k > 64, got %v", large)
	}
	if got, want := fmt.Sprintf("%.8x", digest.Sum(nil)), "f47530795501462b"; got != want {
		t.Errorf("the inputs decode to %s, not %s: a new kind of instance needs a new target", got, want)
	}
}

// compare holds Go against the models' answer, whose fields it returns.
func (p *program) compare(q question) (answer [][]spec.Value, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("%w\nthe models were asked: %s", err, q.text)
		}
	}()
	line, err := p.ask(q.text)
	if err != nil {
		return nil, err
	}
	fields, err := splitFields(line)
	if err != nil {
		return nil, err
	}
	if q.kind == starKind {
		row, err := parseStarRow(0, fields)
		if err != nil {
			return nil, err
		}
		return fields[2:], row.compare()
	}
	row, err := parseNamedTreeRow(0, fields, q.names)
	if err != nil {
		return nil, err
	}
	if q.kind == treeKind && len(row.f) == 0 {
		return nil, fmt.Errorf("%s gave no table for Theorem 2", p.path)
	}
	return fields[2:], row.compare()
}

// A tally says what a run has covered.
type tally map[kind]*counts

type counts struct {
	instances, past16, past64, past256, hundred, mostN, mostK int
	values                                                    int64
	searchWins, schemeShort, variantsDiffer                   int
}

func (t tally) add(q question, answer [][]spec.Value) {
	if t[q.kind] == nil {
		t[q.kind] = &counts{}
	}
	c := t[q.kind]
	count := func(counter *int, met bool) {
		if met {
			*counter++
		}
	}
	c.instances++
	c.mostN, c.mostK = max(c.mostN, q.n), max(c.mostK, q.k)
	count(&c.past16, q.k > 16)
	count(&c.past64, q.k > 64)
	count(&c.past256, q.k > 256)
	count(&c.hundred, q.n > 100)
	for _, field := range answer {
		c.values += int64(len(field))
	}
	if q.kind != starKind {
		count(&c.variantsDiffer, !slices.Equal(answer[0], answer[1]))
	} else if edges := answer[0]; edges[0] == spec.NegInf {
		count(&c.searchWins, edges[2] > edges[1])
		count(&c.schemeShort, edges[4] < edges[2])
	}
}

func (t tally) String() string {
	text := "| Kind | Instances | k > 16 | k > 64 | k > 256 | n > 100 | Largest n | Largest k | Values compared |\n"
	var all counts
	for _, kind := range []kind{starKind, forestKind, treeKind} {
		if c := t[kind]; c != nil {
			text += fmt.Sprintf("| %s | %d | %d | %d | %d | %d | %d | %d | %d |\n",
				kind, c.instances, c.past16, c.past64, c.past256, c.hundred, c.mostN, c.mostK, c.values)
			all.searchWins += c.searchWins
			all.schemeShort += c.schemeShort
			all.variantsDiffer += c.variantsDiffer
		}
	}
	return text + fmt.Sprintf("the search beats Lemma 1: %d; the scheme falls short of the search: %d; the connected variant differs: %d",
		all.searchWins, all.schemeShort, all.variantsDiffer)
}
