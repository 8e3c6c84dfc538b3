package runner

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/dks/dks/internal/kit/judge"
)

const (
	// maxOutput is the most that a solver may print on standard output for one case.
	maxOutput = 16 << 20
	// keptOutput is how much of each end of a stream goes into a report. Some
	// languages give the cause of a crash first, and others last.
	keptOutput = 1 << 10
	// linger is how long the children of a finished solver may go on writing.
	linger = 50 * time.Millisecond
	// patience is how long to wait for a stream that is held open from outside the process group.
	patience = 2 * time.Second
)

// run runs one process to its end. It returns its whole standard output, and an
// answer that holds only its fault, if any, and the ends of its streams.
func run(ctx context.Context, args []string, input []byte, timeout time.Duration) (judge.Answer, string, error) {
	stdout, err := newStream(maxOutput, true)
	if err != nil {
		return judge.Answer{}, "", err
	}
	defer stdout.close()
	stderr, err := newStream(4*keptOutput, false)
	if err != nil {
		return judge.Answer{}, "", err
	}
	defer stderr.close()

	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(input), stdout.w, stderr.w
	cmd.WaitDelay = linger // for input that nobody reads
	isolate(cmd)
	if err := cmd.Start(); err != nil {
		return judge.Answer{}, "", cannotStart(args[0], err)
	}
	stdout.w.Close()
	stderr.w.Close()
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // ProcessState tells all that matters
		close(exited)
	}()

	var answer judge.Answer
	select {
	case <-exited:
		stdout.wait(linger)
		stderr.wait(linger)
	case <-time.After(timeout):
		answer = judge.TimedOut(timeout)
	case <-stdout.full:
	case <-ctx.Done():
	}
	killGroup(cmd.Process, exited)
	<-exited
	if err := ctx.Err(); err != nil {
		return judge.Answer{}, "", err
	}
	out, errs := stdout.text(), stderr.text()
	switch {
	case len(out) > maxOutput:
		answer.Fault, answer.Detail = judge.Invalid, fmt.Sprintf("more than %d MiB on standard output", maxOutput>>20)
	case answer.Fault == "" && !cmd.ProcessState.Success():
		answer.Fault, answer.Detail = judge.Crash, cmd.ProcessState.String()
	}
	answer.Stdout, answer.Stderr = ends(out), ends(errs)
	return answer, out, nil
}

func cannotStart(program string, err error) error {
	hint := ""
	if errors.Is(err, exec.ErrNotFound) {
		hint = ". No shell is used: give each argument as its own word, and write ./NAME for a program in this folder"
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot start %q: %w%s", program, err, hint)
}

func ends(text string) string {
	if len(text) <= 2*keptOutput {
		return text
	}
	return text[:keptOutput] + "\n...\n" + text[len(text)-keptOutput:]
}

// A stream collects one output of a process. Package exec's own pipes will not
// do: they wait for every descendant, or else drop what is still unread.
type stream struct {
	r, w       *os.File
	data       []byte
	full, done chan struct{}
}

// newStream starts to collect. Past the limit, a strict stream closes full and
// stops; another drops the middle.
func newStream(limit int, strict bool) (*stream, error) {
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	s := &stream{r: r, w: w, full: make(chan struct{}), done: make(chan struct{})}
	go func() {
		defer close(s.done)
		if strict {
			if s.data, _ = io.ReadAll(io.LimitReader(r, int64(limit)+1)); len(s.data) > limit {
				close(s.full)
			}
			return
		}
		buffer := make([]byte, 16<<10)
		for {
			n, err := r.Read(buffer)
			if s.data = append(s.data, buffer[:n]...); len(s.data) > limit {
				s.data = slices.Delete(s.data, limit/2, len(s.data)-limit/2)
			}
			if err != nil {
				return
			}
		}
	}()
	return s, nil
}

func (s *stream) wait(longest time.Duration) {
	select {
	case <-s.done:
	case <-time.After(longest):
	}
}

// text returns what was collected, once the writers are gone.
func (s *stream) text() string {
	s.wait(patience)
	s.close()
	return string(s.data)
}

func (s *stream) close() {
	s.w.Close()
	s.r.Close()
	<-s.done
}
