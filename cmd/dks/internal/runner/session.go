package runner

import (
	"context"
	"sync"
	"time"

	"github.com/dks/dks/internal/kit/judge"
)

// firstStart is the least time that a solver in batch gets for its first answer.
const firstStart = 5 * time.Second

// A Session runs a command for many instances. Goroutines may share it, and
// each call under way has a process of its own.
type Session struct {
	command Command

	mutex sync.Mutex
	idle  []*server
	start time.Duration // the longest that a new process took to answer; 0 until one has
}

// NewSession starts no process yet. Call Stop when done.
func NewSession(c Command) *Session { return &Session{command: c} }

// Solve is a [judge.Solver].
func (s *Session) Solve(ctx context.Context, in judge.Input) (judge.Answer, error) {
	if err := ctx.Err(); err != nil {
		return judge.Answer{}, err
	}
	if !s.command.Batch {
		return s.command.once(ctx, in)
	}
	p, start := s.take()
	q, fresh := question{Input: in, timeout: s.command.Timeout}, p == nil
	if fresh {
		var err error
		if p, err = startServer(s.command); err != nil {
			return judge.Answer{}, err
		}
		// The time-out is meant for a case, so a slow start should not use it up.
		if q.timeout += 2 * start.Round(100*time.Millisecond); start == 0 {
			q.timeout, q.first = max(q.timeout, firstStart), true
		}
	}
	answer, err := p.ask(ctx, q)
	if answer.Cold = fresh; !p.stopped {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		if s.idle = append(s.idle, p); fresh {
			s.start = max(s.start, answer.Time, 1)
		}
	}
	return answer, err
}

// take returns an idle process, or nil, and what is known of the time to start one.
func (s *Session) take() (p *server, start time.Duration) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if last := len(s.idle) - 1; last >= 0 {
		p, s.idle = s.idle[last], s.idle[:last]
	}
	return p, s.start
}

// Stop ends the processes that wait for an instance. A later call of Solve starts a new one.
func (s *Session) Stop() {
	var stopping sync.WaitGroup
	for p, _ := s.take(); p != nil; p, _ = s.take() {
		stopping.Go(p.dismiss)
	}
	stopping.Wait()
}
