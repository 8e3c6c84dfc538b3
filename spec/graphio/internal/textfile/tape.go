package textfile

import (
	"bytes"
	"io"
)

// A Tape lets a stream be read from its start several times. It keeps only as
// much as the furthest reading so far has asked for.
type Tape struct {
	rest   untilEnd
	chunks [][]byte
}

// NewTape returns a Tape of r.
func NewTape(r io.Reader) *Tape { return &Tape{rest: untilEnd{r: r}} }

// Replay returns a reader from the start.
func (t *Tape) Replay() io.Reader { return &playback{tape: t} }

// Finish returns the last reader from the start. It frees what was kept as it
// goes, and keeps nothing more.
func (t *Tape) Finish() io.Reader { return &playback{tape: t, last: true} }

type playback struct {
	tape   *Tape
	last   bool
	next   int // the index of the chunk after unread
	unread []byte
}

func (p *playback) Read(buf []byte) (int, error) {
	t := p.tape
	if len(p.unread) == 0 && p.next < len(t.chunks) {
		p.unread = t.chunks[p.next]
		if p.last {
			t.chunks[p.next] = nil
		}
		p.next++
	}
	if len(p.unread) > 0 {
		n := copy(buf, p.unread)
		p.unread = p.unread[n:]
		return n, nil
	}
	n, err := t.rest.Read(buf)
	if n > 0 && !p.last {
		t.chunks = append(t.chunks, bytes.Clone(buf[:n]))
		p.next++
	}
	return n, err
}
