package judge

import "testing"

func TestMaxK(t *testing.T) {
	for text, want := range map[string]int{"n": 10, "n-1": 9, "n-12": -2, "0": 0, "7": 7, "12": 10} {
		if m, err := ParseMaxK(text); err != nil || m.For(10) != want || m.String() != text {
			t.Errorf("%s reads as %v, which is %d at n=10, not %d (error: %v)", text, m, m.For(10), want, err)
		}
	}
	for _, text := range []string{"", "-1", "n+1", "n-", "n--1", "1.5", "99999999999"} {
		if m, err := ParseMaxK(text); err == nil {
			t.Errorf("%q reads as %v", text, m)
		}
	}
}
