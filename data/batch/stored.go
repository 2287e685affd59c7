package batch

import (
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// Index is a finished batch without its entries. Those are packed in parts of
// ChunkSize, so that opening one row reads one part. Both are a stored format.
type Index struct {
	Headers []string      `json:"headers"`
	Summary tally.Summary `json:"summary"`
	Rows    []tally.Row   `json:"rows"`
	Example bool          `json:"example,omitzero"`
}

// Headers returns the columns' headers.
func Headers(columns []Column) []string {
	headers := make([]string, len(columns))
	for i, c := range columns {
		headers[i] = c.Header
	}
	return headers
}
