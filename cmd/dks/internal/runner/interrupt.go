package runner

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// Interruptible returns a context that ends on Ctrl-C or a like signal. A
// solver has its own process group, which the terminal does not signal, so this
// process must live long enough to kill it. If a signal came, release then ends
// the process by that signal, as if it had not been caught.
func Interruptible() (ctx context.Context, release func()) {
	ctx, cancel := context.WithCancel(context.Background())
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(s) { // as SIGHUP is under nohup
			signal.Notify(signals, s)
		}
	}
	caught := make(chan os.Signal, 1)
	go func() {
		caught <- <-signals
		cancel()
	}()
	return ctx, func() {
		signal.Stop(signals)
		close(signals)
		if s := <-caught; s != nil {
			die(s)
		}
	}
}

func die(s os.Signal) {
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(time.Second) // the signal arrives on another thread
	}
	os.Exit(130) // Windows cannot signal a process
}
