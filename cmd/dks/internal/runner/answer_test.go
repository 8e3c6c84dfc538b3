package runner

import (
	"slices"
	"testing"

	"github.com/dks/dks/internal/kit/judge"
)

func readAll(t *testing.T, c Command, stdout string, k int) (a judge.Answer) {
	match, err := c.Match.compile(judge.Input{K: k})
	if err != nil {
		t.Fatal(err)
	}
	c.Args = []string{"solver"}
	c.read(&a, stdout, match, k)
	return a
}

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
		{match: `^{k}: (.*)`, stdout: "1: 5\n2: 5 6\n12: 7\n", k: 2, want: []int{5, 6}},
	} {
		a := readAll(t, Command{Match: Pattern(test.match)}, test.stdout, test.k)
		if (a.Fault != "") != test.bad || !slices.Equal(a.Vertices, test.want) {
			t.Errorf("%+v: got %+v", test, a)
		}
	}
}

func TestReadValue(t *testing.T) {
	for _, stdout := range []string{"12\n", "12.000", "1.2e+01", "11.9999999"} {
		if a := readAll(t, Command{Value: true}, stdout, 5); a.Value != 12 || a.Fault != "" {
			t.Errorf("%q: got %+v", stdout, a)
		}
	}
	for _, stdout := range []string{"", "12 13", "11.5", "NaN", "inf", "1e30", "twelve"} {
		if a := readAll(t, Command{Value: true}, stdout, 5); a.Fault == "" {
			t.Errorf("%q was read as %d", stdout, a.Value)
		}
	}
}

func TestScale(t *testing.T) {
	for text, stdout := range map[string]string{"1/2": "24", "0.5": "24.0", "-1": "-12", "1/3": "36", "1e1": "1.2"} {
		scale, err := ParseScale(text)
		if a := readAll(t, Command{Value: true, Scale: scale}, stdout, 5); err != nil || a.Value != 12 {
			t.Errorf("%s times %s: got %+v (error %v)", stdout, text, a, err)
		}
	}
	if a := readAll(t, Command{Value: true, Scale: 0.5}, "25", 5); a.Fault != judge.Invalid {
		t.Errorf("half of 25 was read as %d", a.Value)
	}
	for _, text := range []string{"", "0", "1/0", "0/0", "1/", "half", "NaN", "1e999", "1.2.3"} {
		if scale, err := ParseScale(text); err == nil {
			t.Errorf("%q was read as %v", text, scale)
		}
	}
}

func TestNotesOnBraces(t *testing.T) {
	for want, args := range [][]string{
		{"{file}", "--k={k}", "{out}", "${file}", "{print}", "x{2}", "f'{v} '", "{ a; b; }"},
		{"{K}", "{flie}.txt", "{input}", "--size={size}", "{}", "{ k }", "{files} "},
	} {
		for _, arg := range args {
			if notes := (Command{Args: []string{"solver", arg}}).Notes(); len(notes) != want {
				t.Errorf("%s: got %q", arg, notes)
			}
		}
	}
}
