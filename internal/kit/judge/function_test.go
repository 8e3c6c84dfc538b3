package judge

import (
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

func TestCallsNeverOverlap(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		running := false
		solve := Function(func(in Input) Answer {
			if running {
				t.Error("the solver was called while it ran")
			}
			running = true
			time.Sleep(time.Duration(in.K) * time.Second)
			running = false
			return Answer{}
		}, 10*time.Second)
		for i, want := range []struct {
			seconds int
			fault   Verdict
			err     error
		}{
			{15, Timeout, nil},
			{9, "", nil}, // the wait of 5 s is not charged to this call
			{25, Timeout, nil},
			{0, "", ErrBusy},
			{0, "", nil},
		} {
			if a, err := solve(t.Context(), Input{K: want.seconds}); a.Fault != want.fault || !errors.Is(err, want.err) {
				t.Errorf("call %d: fault %q and error %v, want %+v", i, a.Fault, err, want)
			}
		}
	})
}
