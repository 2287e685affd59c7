package input

import "github.com/waermecheck/waermecheck/data/packed"

// DecodeStored reads JSON that this program wrote.
//
// Deprecated: The stored format is no input. Use [packed.Decode].
func DecodeStored[T any](data []byte, into *T) error { return packed.Decode(data, into) }
