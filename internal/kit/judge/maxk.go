package judge

import (
	"fmt"
	"strconv"
	"strings"
)

// A MaxK is the largest k that a solver takes: a number, or n less a number.
// The zero value is n, which is no limit.
type MaxK struct {
	fixed  bool
	number int
}

// ParseMaxK reads a whole number, "n", or a form such as "n-1".
func ParseMaxK(text string) (MaxK, error) {
	if text == "n" {
		return MaxK{}, nil
	}
	digits, relative := strings.CutPrefix(text, "n-")
	number, err := strconv.ParseUint(digits, 10, 31)
	if err != nil {
		return MaxK{}, fmt.Errorf("the largest k must be a whole number or n-1, not %q", text)
	}
	return MaxK{!relative, int(number)}, nil
}

// For returns the largest k on n vertices, which is negative if there is none.
func (m MaxK) For(n int) int {
	if m.fixed {
		return min(m.number, n)
	}
	return n - m.number
}

// String returns what [ParseMaxK] reads.
func (m MaxK) String() string {
	switch {
	case m.fixed:
		return strconv.Itoa(m.number)
	case m.number == 0:
		return "n"
	}
	return "n-" + strconv.Itoa(m.number)
}
