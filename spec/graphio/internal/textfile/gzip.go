package textfile

import (
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"github.com/dks/dks/spec"
)

// A gzip stream may unpack to freeSize bytes plus maxRatio times what has been
// read of it, and to maxUnpacked bytes in all.
const (
	freeSize          = 16 << 20
	maxRatio          = 100
	maxUnpacked int64 = 64 << 30
)

type counter struct {
	r io.Reader
	n int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.n += int64(n)
	return n, err
}

type unpacker struct{ packed, unpacked counter }

func gunzip(r io.Reader) (io.Reader, error) {
	u := &unpacker{packed: counter{r: r}}
	z, err := gzip.NewReader(&u.packed)
	u.unpacked.r = z
	return u, explainGzip(err)
}

func (u *unpacker) Read(p []byte) (int, error) {
	const advice = "if you trust it, unpack it with gunzip first"
	n, err := u.unpacked.Read(p)
	switch {
	case u.unpacked.n > freeSize+maxRatio*u.packed.n:
		return 0, fmt.Errorf("%w: the gzip data unpacks to more than %d times its size; %s", spec.ErrLimit, maxRatio, advice)
	case u.unpacked.n > maxUnpacked:
		return 0, fmt.Errorf("%w: the gzip data unpacks to more than %d GiB; %s", spec.ErrLimit, maxUnpacked>>30, advice)
	}
	return n, explainGzip(err)
}

func explainGzip(err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	switch {
	case err == io.ErrUnexpectedEOF:
		return errors.New("the gzip data is truncated; fetch the file again")
	case corrupt, err == gzip.ErrChecksum, err == gzip.ErrHeader:
		return fmt.Errorf("the gzip data is damaged (%w); fetch the file again", err)
	}
	return err
}
