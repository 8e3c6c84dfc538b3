package graphio

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// lineError returns an error about one line of the file.
func lineError(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// A note is a remark for the user. A file gets one of each kind.
type note struct {
	kind, text string
	guess      bool
}

// remarks collects notes.
type remarks struct{ notes []note }

// notef tells of something that is certain, such as a dropped loop.
func (r *remarks) notef(format string, args ...any) { r.remark(false, format, args...) }

// guessf tells of a choice that the file left open, which Strict refuses.
func (r *remarks) guessf(format string, args ...any) { r.remark(true, format, args...) }

func (r *remarks) remark(guess bool, format string, args ...any) {
	if !slices.ContainsFunc(r.notes, func(n note) bool { return n.kind == format }) {
		r.notes = append(r.notes, note{format, fmt.Sprintf(format, args...), guess})
	}
}

// quote shows a piece of the file, shortened and escaped.
func quote[T string | []byte](text T) string {
	const most = 60
	if len(text) > most {
		return strconv.Quote(strings.ToValidUTF8(string(text[:most]), "")) + "..."
	}
	return strconv.Quote(string(text))
}

// plural returns a count with its noun.
func plural[T int | int64](n T, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", many)
}

// printable escapes whatever could steer a terminal, and bounds the length.
// The standard parsers repeat their input in their errors.
func printable(text string) string {
	const most = 1000
	var b strings.Builder
	for i, r := range text {
		if i > most {
			return b.String() + "..."
		}
		if unicode.IsPrint(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}

type printableError struct{ err error }

func (e printableError) Error() string { return printable(e.err.Error()) }
func (e printableError) Unwrap() error { return e.err }
