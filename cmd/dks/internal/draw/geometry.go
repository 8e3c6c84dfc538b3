package draw

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// A point of the plane is a complex number, so that multiplying turns it.
type point = complex128

func turn(angle float64) point { return cmplx.Rect(1, angle) }

// bounds returns the lower left and upper right corners of the points' box.
func bounds(points []point) (low, high point) {
	low, high = points[0], points[0]
	for _, p := range points {
		low = complex(min(real(low), real(p)), min(imag(low), imag(p)))
		high = complex(max(real(high), real(p)), max(imag(high), imag(p)))
	}
	return low, high
}

// roundedHull returns the convex polygon that surrounds the points at that distance.
func roundedHull(points []point, distance float64) []point {
	const corners = 24
	var around []point
	for _, p := range points {
		for i := range corners {
			around = append(around, p+cmplx.Rect(distance, 2*math.Pi*float64(i)/corners))
		}
	}
	slices.SortFunc(around, func(p, q point) int {
		return cmp.Or(cmp.Compare(real(p), real(q)), cmp.Compare(imag(p), imag(q)))
	})
	lower := leftTurns(around)
	slices.Reverse(around)
	return append(lower, leftTurns(around)...)
}

// leftTurns returns one side of the hull of sorted points, without its last point.
func leftTurns(sorted []point) []point {
	var chain []point
	for _, p := range sorted {
		for n := len(chain); n >= 2 && cross(chain[n-1]-chain[n-2], p-chain[n-2]) <= 0; n-- {
			chain = chain[:n-1]
		}
		chain = append(chain, p)
	}
	return chain[:len(chain)-1]
}

func cross(p, q point) float64 { return imag(cmplx.Conj(p) * q) }
