package runner

import (
	"slices"
	"testing"
)

func TestReadVertices(t *testing.T) {
	for _, test := range []struct {
		match, stdout string
		k             int
		want          []int
		bad           bool
	}{
		{stdout: "\ufeff3 1\r\n2\r\n", k: 3, want: []int{3, 1, 2}},
		{stdout: `["3", "1"]`, k: 2, want: []int{3, 1}},
		{stdout: "", k: 0},
		{stdout: "set()\n", k: 0},
		{stdout: "best: 1 2", k: 2, bad: true},
		{stdout: "1.5", k: 1, bad: true},
		{match: `^best: ([\d ]+)$`, stdout: "n=3\r\nbest: 0 1\r\nbest: 1 2\r\ndone", k: 2, want: []int{1, 2}},
		{match: `best: (.+)`, stdout: "best:\n", k: 0},
		{match: `best: (.+)`, stdout: "best:\n", k: 1, bad: true},
	} {
		var c Command
		if test.match != "" {
			c.Match, _ = CompileMatch(test.match)
		}
		if got, _, err := c.read(test.stdout, test.k); (err != nil) != test.bad || !slices.Equal(got, test.want) {
			t.Errorf("%+v: got %v, %v", test, got, err)
		}
	}
}

func TestReadValue(t *testing.T) {
	for _, stdout := range []string{"12\n", "12.000", "1.2e+01", "11.9999999"} {
		if _, got, err := (Command{Value: true}).read(stdout, 5); got != 12 || err != nil {
			t.Errorf("%q: got %d, %v", stdout, got, err)
		}
	}
	for _, stdout := range []string{"", "12 13", "11.5", "NaN", "inf", "1e30", "twelve"} {
		if _, got, err := (Command{Value: true}).read(stdout, 5); err == nil {
			t.Errorf("%q was read as %d", stdout, got)
		}
	}
}
