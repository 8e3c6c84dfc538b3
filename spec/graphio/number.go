package graphio

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

// huge stands for every count too long to hold. Twice it still fits an int64.
const huge = 1e18

// whole parses a run of digits, giving huge at most.
func whole[T string | []byte](text T) (n int64, ok bool) {
	for i := range len(text) {
		if text[i]-'0' > 9 {
			return 0, false
		}
		n = 10*min(n, huge/10) + int64(text[i]-'0')
	}
	return min(n, huge), len(text) > 0
}

func isWhole[T string | []byte](text T) bool {
	_, ok := whole(text)
	return ok
}

func wholes(texts []string) []int64 {
	return mapped(texts, func(text string) int64 { n, _ := whole(text); return n })
}

// decimal parses a number such as 12, -0.5, 0,5 or 1e+05. Words such as "inf"
// and "Nan" are names, not numbers.
func decimal[T string | []byte](text T) (float64, bool) {
	if n, ok := whole(text); ok {
		return float64(n), true
	}
	for i := range len(text) {
		if text[i]-'0' > 9 && !strings.ContainsRune(".,+-eE", rune(text[i])) {
			return 0, false
		}
	}
	x, err := strconv.ParseFloat(strings.Replace(string(text), ",", ".", 1), 64) // too large a number is infinite
	return x, !errors.Is(err, strconv.ErrSyntax)
}

func isNumber[T string | []byte](text T) bool {
	if _, point := leadingNumber(text); point < len(text) && text[point] == '.' && isWhole(text[point+1:]) {
		return true // the common case, which needs no parsing
	}
	_, ok := decimal(text)
	return ok
}

// isWord reports whether a cell holds something other than a number.
func isWord(text string) bool { return text != "" && !isNumber(text) && !isTruth(text) }

var truths = []string{"False", "True", "FALSE", "TRUE", "false", "true"}

func isTruth[T string | []byte](text T) bool {
	return (len(text) == 4 || len(text) == 5) && slices.Contains(truths, string(text))
}

func every[T any](list []T, test func(T) bool) bool {
	return !slices.ContainsFunc(list, func(x T) bool { return !test(x) })
}

func count[T any](list []T, test func(T) bool) (n int) {
	for _, x := range list {
		if test(x) {
			n++
		}
	}
	return n
}

// isIntegral reports whether text is a whole number in any spelling, such as 2.0.
func isIntegral(text string) bool {
	x, ok := decimal(text)
	return ok && x == math.Trunc(x)
}

func mapped[T, U any](list []T, f func(T) U) []U {
	result := make([]U, len(list))
	for i, x := range list {
		result[i] = f(x)
	}
	return result
}
