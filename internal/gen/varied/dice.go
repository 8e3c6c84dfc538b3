package varied

import (
	"math/bits"
	"math/rand/v2"
)

// dice draw whole numbers only, so a seed gives the same graph on every machine.
type dice struct{ *rand.Rand }

// between is uniform. Here and below, a range that is empty gives low.
func (d dice) between(low, high int) int { return low + d.IntN(max(high-low, 0)+1) }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// Scale draws from low to high on a log scale: each doubling is as likely as the next.
func Scale(rng *rand.Rand, low, high int) int { return dice{rng}.scale(low, high) }

func (d dice) scale(low, high int) int {
	width := max(high-low, 0) + 1
	for {
		octave := 1 << d.IntN(bits.Len(uint(width)))
		if step := octave + d.IntN(octave); step <= width {
			return low + step - 1
		}
	}
}

// measure is scale, with extra weight at and just past the powers of two, where fixed sizes end.
func (d dice) measure(low, high int) int {
	x := d.scale(low, high)
	if x >= 7 && d.oneIn(4) {
		x = 1<<(bits.Len(uint(x+x/2))-1) + d.between(0, 2)
	}
	return max(min(x, high), low)
}

// weighted returns the index of a weight, with a chance in proportion to it.
func (d dice) weighted(weights ...int) int {
	total := 0
	for _, w := range weights {
		total += w
	}
	at := 0
	for roll := d.IntN(total); roll >= weights[at]; at++ {
		roll -= weights[at]
	}
	return at
}

// split shares a total among so many parts, each of which may get nothing.
func (d dice) split(total, parts int) []int {
	shares := make([]int, parts)
	for i := range parts - 1 {
		shares[i] = d.between(0, min(2*total/(parts-i), total))
		total -= shares[i]
	}
	shares[parts-1] = total
	return shares
}

// sizes shares a total among parts of 1 to most: equal, nearly equal, or far apart.
func (d dice) sizes(total, most int) []int {
	typical, style := d.measure(1, most), d.IntN(5)
	var sizes []int
	for total > 0 {
		size := typical
		switch style {
		case 1:
			size += d.between(-1, 1)
		case 2:
			size = d.between(1, typical+1)
		case 3:
			size = d.scale(1, most)
		case 4:
			if len(sizes) > 0 && !d.oneIn(16) {
				size = d.between(1, 3)
			}
		}
		size = min(max(size, 1), most, total)
		sizes, total = append(sizes, size), total-size
	}
	d.Shuffle(len(sizes), func(i, j int) { sizes[i], sizes[j] = sizes[j], sizes[i] })
	return sizes
}

func oneOf[T any](d dice, items []T) T { return items[d.IntN(len(items))] }
