package graphio

import (
	"encoding/binary"
	"math/bits"
	"math/rand/v2"
)

// A wordIndex finds the token of a word. With a million words nearly all the
// time of a look-up is one wait for memory, so short words sit in a flat table
// whose slots can be fetched many at a time, which a map does not allow.
type wordIndex struct {
	seed  [3]uint64  // random, so that no file can aim at one slot
	slots []wordSlot // open addressing; a power of two, at most half full
	used  int
	long  map[string]int32
	sink  int32 // keeps the loads of warm from being optimised away
}

// A wordKey is a short word padded with NUL, which no word holds.
type wordKey [20]byte

type wordSlot struct {
	key   wordKey
	token int32 // 0 if the slot is free; the token of a word is negative
}

func newWordIndex() *wordIndex {
	return &wordIndex{seed: [3]uint64{rand.Uint64(), rand.Uint64(), rand.Uint64()}, slots: make([]wordSlot, 16), long: map[string]int32{}}
}

func keyOf[T string | []byte](word T) (key wordKey, short bool) {
	n := copy(key[:], word)
	return key, n == len(word)
}

func (x *wordIndex) home(key *wordKey) int {
	high, low := bits.Mul64(binary.LittleEndian.Uint64(key[:])^x.seed[0], binary.LittleEndian.Uint64(key[8:])^x.seed[1])
	high, low = bits.Mul64(high^low, uint64(binary.LittleEndian.Uint32(key[16:]))^x.seed[2])
	return int((high ^ low) & uint64(len(x.slots)-1))
}

// slot returns the slot that holds key, or the free one where it belongs.
func (x *wordIndex) slot(key *wordKey) *wordSlot {
	for i := x.home(key); ; i = (i + 1) & (len(x.slots) - 1) {
		if s := &x.slots[i]; s.token == 0 || s.key == *key {
			return s
		}
	}
}

func lookUp[T string | []byte](x *wordIndex, word T) (token int32, ok bool) {
	if key, short := keyOf(word); short {
		token = x.slot(&key).token
	} else {
		token = x.long[string(word)]
	}
	return token, token != 0
}

// put adds a word that is not there yet.
func (x *wordIndex) put(word string, token int32) {
	key, short := keyOf(word)
	if !short {
		x.long[word] = token
		return
	}
	*x.slot(&key) = wordSlot{key, token}
	if x.used++; 2*x.used > len(x.slots) {
		old := x.slots
		x.slots = make([]wordSlot, 2*len(old))
		for i := range old {
			if old[i].token != 0 {
				*x.slot(&old[i].key) = old[i]
			}
		}
	}
}

// batchSize is the most words that warm takes.
const batchSize = 64

// isLarge reports whether the table has outgrown the processor's caches.
func (x *wordIndex) isLarge() bool { return x.used > 1<<13 }

// warm brings the slots of these words into the cache, all at once.
func (x *wordIndex) warm(words []string) {
	var homes [batchSize]int
	for i, word := range words {
		key, _ := keyOf(word)
		homes[i] = x.home(&key)
	}
	for _, i := range homes[:len(words)] {
		x.sink += x.slots[i].token + int32(x.slots[i].key[0])
	}
}
