package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// shown returns what a bar prints during work of that length, on a simulated clock.
func shown(t *testing.T, total int64, work time.Duration) string {
	var screen strings.Builder
	synctest.Test(t, func(*testing.T) {
		bar := start(&screen, "sweeping", total)
		bar.Set(40)
		bar.Add(2)
		time.Sleep(work)
		bar.Stop()
		bar.Stop()
	})
	return screen.String()
}

func TestQuickWorkShowsNothing(t *testing.T) {
	if got := shown(t, 100, patience/2); got != "" {
		t.Errorf("printed %q", got)
	}
}

func TestSlowWorkShowsItsCountAndThenErasesIt(t *testing.T) {
	for _, total := range []int64{Unknown, 0, 100} {
		got := shown(t, total, 2*patience)
		frames := strings.Split(strings.TrimRight(got, "\r"), "\r")
		if !strings.Contains(got, "sweeping") || strings.Contains(got, "\n") || strings.TrimSpace(frames[len(frames)-1]) != "" {
			t.Errorf("total %d: printed %q", total, got)
		}
		if !strings.Contains(got, "42") {
			t.Errorf("total %d: the count is missing from %q", total, got)
		}
	}
}
