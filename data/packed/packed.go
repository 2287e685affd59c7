// Package packed is the stored form of a value: its JSON, gzipped.
package packed

import (
	"bytes"
	"fmt"
	"io"
	"sync"

	"github.com/klauspost/compress/gzip"

	"github.com/waermecheck/waermecheck/data/input"
)

var writers = sync.Pool{New: func() any { return gzip.NewWriter(nil) }}

// Pack returns the stored form of v.
func Pack[T any](v T) ([]byte, error) {
	var out bytes.Buffer
	w, _ := writers.Get().(*gzip.Writer)
	defer writers.Put(w)
	w.Reset(&out)
	if err := input.WriteJSON(w, v, false); err != nil {
		return nil, err
	}
	err := w.Close()
	return bytes.Clone(out.Bytes()), err
}

// JSON returns the JSON as it was stored.
func JSON(body []byte) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(r)
}

// Unpack reads a stored value.
func Unpack[T any](body []byte, into *T) error {
	text, err := JSON(body)
	if err == nil {
		err = input.DecodeStored(text, into)
	}
	if err != nil {
		return fmt.Errorf("stored value: %w", err)
	}
	return nil
}
