package input

import (
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

var byteOrderMark = []byte("\xef\xbb\xbf")

// utf16 returns the decoder for a file that begins with head, or nil if it is not UTF-16.
func utf16(head []byte) transform.Transformer {
	switch {
	case len(head) < 4:
		return nil
	case head[0] == 0xff && head[1] == 0xfe, head[0] != 0 && head[1] == 0 && head[3] == 0:
		return utf.UTF16(utf.LittleEndian, utf.UseBOM).NewDecoder()
	case head[0] == 0xfe && head[1] == 0xff, head[0] == 0 && head[1] != 0 && head[2] == 0:
		return utf.UTF16(utf.BigEndian, utf.UseBOM).NewDecoder()
	}
	return nil
}

// Narrow turns a stream that begins with head from UTF-16 into UTF-8, and drops a byte-order mark.
func Narrow(r io.Reader, head []byte) io.Reader {
	if decoder := utf16(head); decoder != nil {
		return transform.NewReader(r, decoder)
	}
	if bytes.HasPrefix(head, byteOrderMark) {
		_, _ = io.CopyN(io.Discard, r, int64(len(byteOrderMark))) // a read error comes again on the next read
	}
	return r
}

// mended reads a text as Windows-1252, unless it is UTF-8 with some stray bytes. Then only those are.
func mended(data []byte) []byte {
	var out []byte
	wide, stray := 0, 0
	for rest := data; len(rest) > 0; {
		r, size := utf8.DecodeRune(rest)
		if r == utf8.RuneError && size == 1 {
			r, stray = charmap.Windows1252.DecodeByte(rest[0]), stray+1
		} else if size > 1 {
			wide++
		}
		out, rest = utf8.AppendRune(out, r), rest[size:]
	}
	if wide < stray {
		out, _ = charmap.Windows1252.NewDecoder().Bytes(data) // every byte has a meaning
	}
	return out
}

// ToUTF8 decodes a whole file from UTF-8, UTF-16 or Windows-1252.
func ToUTF8(data []byte) []byte {
	if decoder := utf16(data); decoder != nil {
		data, _, _ = transform.Bytes(decoder, data) // it replaces what it cannot read
	}
	data = bytes.TrimPrefix(data, byteOrderMark)
	if !utf8.Valid(data) {
		data = mended(data)
	}
	return data
}

// Clean trims a cell or field, and reads it as Windows-1252 if it is not UTF-8.
func Clean(s string) string {
	if !utf8.ValidString(s) {
		s = string(mended([]byte(s)))
	}
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == 0x1a })
}

var spelledOut = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u", "ß", "ss")

// Fold reduces text to lower-case words, so that Röttgersbach, Roettgersbach and ROTTGERSBACH are equal.
func Fold(s string) string {
	var words strings.Builder
	for _, r := range norm.NFKD.String(strings.ToLower(s)) {
		switch {
		case unicode.Is(unicode.Mn, r):
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			words.WriteRune(r)
		default:
			words.WriteByte(' ')
		}
	}
	return spelledOut.Replace(strings.Join(strings.Fields(words.String()), " "))
}
