package table

import "io"

// lineFeeds turns every line end into a line feed: CR LF, and also a lone CR. One file can have several kinds,
// such as CR between its rows and LF inside a cell.
type lineFeeds struct {
	from    io.Reader
	afterCR bool
}

func (l *lineFeeds) Read(b []byte) (int, error) {
	n, err := l.from.Read(b)
	kept := 0
	for _, c := range b[:n] {
		endsCRLF := l.afterCR && c == '\n'
		l.afterCR = c == '\r'
		if endsCRLF {
			continue
		}
		if c == '\r' {
			c = '\n'
		}
		b[kept] = c
		kept++
	}
	return kept, err
}
