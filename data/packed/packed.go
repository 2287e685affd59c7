// Package packed is the stored format: a value's JSON, gzipped. What it once wrote it must always read,
// so it shares no rule with the readers of typed input.
package packed

import (
	"bytes"
	"fmt"
	"sync"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/klauspost/compress/gzip"
)

var (
	writers = sync.Pool{New: func() any { return gzip.NewWriter(nil) }}
	readers = sync.Pool{New: func() any { return new(gzip.Reader) }}
)

var encoding = json.JoinOptions(json.Deterministic(true), jsontext.AllowInvalidUTF8(true))

// Pack returns the stored form of v.
func Pack[T any](v T) ([]byte, error) {
	var out bytes.Buffer
	w, _ := writers.Get().(*gzip.Writer)
	defer writers.Put(w)
	w.Reset(&out)
	if err := json.MarshalWrite(w, v, encoding); err != nil {
		return nil, err
	}
	err := w.Close()
	return bytes.Clone(out.Bytes()), err
}

// JSON returns the JSON as it was stored.
func JSON(body []byte) ([]byte, error) {
	r, _ := readers.Get().(*gzip.Reader)
	defer readers.Put(r)
	if err := r.Reset(bytes.NewReader(body)); err != nil {
		return nil, err
	}
	text := bytes.NewBuffer(make([]byte, 0, 8*len(body)))
	_, err := text.ReadFrom(r)
	return text.Bytes(), err
}

// Unpack reads a stored value.
func Unpack[T any](body []byte, into *T) error {
	text, err := JSON(body)
	if err == nil {
		err = Decode(text, into)
	}
	if err != nil {
		return fmt.Errorf("stored value: %w", err)
	}
	return nil
}
