// Package input reads what people type and save: numbers, dates, text files and JSON.
package input

import (
	"bytes"
	"errors"
	"io"
	"reflect"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

var strict json.Options

func init() { // a variable's initializer may not refer to itself, and decodeTariff needs strict
	strict = json.JoinOptions(json.RejectUnknownMembers(true), json.WithUnmarshalers(json.JoinUnmarshalers(
		json.UnmarshalFromFunc(decodeTariff), json.UnmarshalFromFunc(decodeText), json.UnmarshalFromFunc(decodeCount),
		json.UnmarshalFromFunc(decodeLength))))
}

var encoding = json.JoinOptions(json.Deterministic(true), jsontext.AllowInvalidUTF8(true))

// EncodeJSON writes a value as the API shows it.
func EncodeJSON[T any](v T) ([]byte, error) { return json.Marshal(v, encoding) }

// WriteJSON is EncodeJSON into a writer.
func WriteJSON[T any](w io.Writer, v T, indent bool) error {
	if indent {
		return json.MarshalWrite(w, v, encoding, jsontext.WithIndent("  "))
	}
	return json.MarshalWrite(w, v, encoding)
}

// DecodeJSON reads JSON in any common encoding. It refuses unknown and repeated
// fields, and names the field of whatever is wrong.
func DecodeJSON[T any](data []byte, into *T) error {
	data = ToUTF8(data)
	err := json.Unmarshal(data, into, strict)
	if err == nil {
		return nil
	}
	if bad, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		if errors.Is(bad.Err, jsontext.ErrDuplicateName) {
			return problem.List{{Field: pathOf(bad.JSONPointer), Code: problem.Repeated}}
		}
		line := 1 + bytes.Count(data[:min(int(bad.ByteOffset), len(data))], []byte("\n"))
		return problem.List{{Code: problem.BadJSON, Line: line}}
	}
	bad, ok := errors.AsType[*json.SemanticError](err)
	if !ok {
		return problem.List{{Code: problem.BadJSON, Line: 1}}
	}
	path := pathOf(bad.JSONPointer)
	if errors.Is(bad.Err, json.ErrUnknownName) {
		return problem.List{{Field: path, Code: problem.UnknownField}}
	}
	if _, ok := problem.From(bad.Err); ok {
		return problem.Under(path, bad.Err)
	}
	return problem.List{{Field: path, Code: problem.WrongType, Args: []string{expected(bad.GoType)}}}
}

// expected shows what a value of a type looks like in JSON.
func expected(t reflect.Type) string {
	switch {
	case t == nil:
		return "{…}"
	case reflect.PointerTo(t).Implements(reflect.TypeFor[interface{ UnmarshalText([]byte) error }]()):
		return `"…"`
	case t.Kind() == reflect.Slice:
		return "[…]"
	case t.Kind() == reflect.Struct || t.Kind() == reflect.Map:
		return "{…}"
	case t.Kind() == reflect.Bool:
		return "true, false"
	case t.Kind() == reflect.String:
		return `"…"`
	}
	return "1, 2, 3 …"
}

func pathOf(pointer jsontext.Pointer) string {
	var path strings.Builder
	for token := range pointer.Tokens() {
		if _, err := strconv.ParseUint(token, 10, 16); err == nil && !strings.HasSuffix(path.String(), "by_year") {
			path.WriteString("[" + token + "]")
		} else {
			path.WriteString("." + token)
		}
	}
	return strings.TrimPrefix(path.String(), ".")
}

// DecodeCheck reads a check.
func DecodeCheck(data []byte) (*pricing.Check, error) {
	c := &pricing.Check{}
	return c, DecodeJSON(data, c)
}

func decodeTariff(dec *jsontext.Decoder, ref *pricing.TariffRef) error {
	if dec.PeekKind() != '{' {
		return json.UnmarshalDecode(dec, &ref.ID)
	}
	// A tariff file writes its numbers bare, so an inline tariff may too.
	var quoted bytes.Buffer
	enc := jsontext.NewEncoder(&quoted)
	for depth := dec.StackDepth(); ; {
		token, err := dec.ReadToken()
		if err == nil && token.Kind() == '0' {
			token = jsontext.String(token.String())
		}
		if err == nil {
			err = enc.WriteToken(token)
		}
		if err != nil {
			return err
		}
		if dec.StackDepth() == depth {
			break
		}
	}
	ref.Inline = &pricing.Tariff{}
	if err := DecodeJSON(quoted.Bytes(), ref.Inline); err != nil {
		return err
	}
	ref.ID = ref.Inline.ID
	return ref.Inline.Prepare()
}

// decodeText lets plain text stand for the German wording.
func decodeText(dec *jsontext.Decoder, text *pricing.Text) error {
	if dec.PeekKind() != '"' {
		return errors.ErrUnsupported
	}
	return json.UnmarshalDecode(dec, &text.DE)
}

// decodeCount takes a whole number with or without quotes.
func decodeCount(dec *jsontext.Decoder, count *int) error {
	value, err := dec.ReadValue()
	if err != nil {
		return err
	}
	*count, err = strconv.Atoi(strings.Trim(string(value), `"`))
	if err != nil {
		return problem.New(problem.NotWhole)
	}
	return nil
}

// decodeLength takes months or days with or without quotes.
func decodeLength(dec *jsontext.Decoder, length *pricing.Length) error {
	value, err := dec.ReadValue()
	if err != nil {
		return err
	}
	return length.UnmarshalText(bytes.Trim(value, `"`))
}
