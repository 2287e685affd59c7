package packed

import (
	"errors"
	"math/big"
	"reflect"
	"strings"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
)

// decoding reads what this program wrote. A computed figure may be longer than anything that
// we let people type, and a deadline later, so none of the limits on input hold here.
var decoding = json.JoinOptions(jsontext.AllowDuplicateNames(true), json.WithUnmarshalers(json.JoinUnmarshalers(
	json.UnmarshalFromFunc(decodeTariff),
	fromText(parseNumber),
	fromText(parseMoney),
	fromText(parseQuantity),
	fromText(parsePrice),
	fromText(parseDate),
)))

// Decode reads the JSON of a stored value. An error is ours and not the user's, so it is no problem.List.
// It ends up in the log, and therefore quotes nothing of the value.
func Decode[T any](text []byte, into *T) error {
	err := json.Unmarshal(text, into, decoding)
	if err != nil {
		return errors.New("JSON does not fit " + reflect.TypeFor[T]().String())
	}
	return nil
}

// decodeTariff reads a listed tariff's id, or the whole of a tariff that came with the check.
func decodeTariff(dec *jsontext.Decoder, ref *pricing.TariffRef) error {
	if dec.PeekKind() != '{' {
		return json.UnmarshalDecode(dec, &ref.ID)
	}
	ref.Inline = &pricing.Tariff{}
	err := json.UnmarshalDecode(dec, ref.Inline)
	if err != nil {
		return err
	}
	ref.ID = ref.Inline.ID
	return ref.Inline.Prepare()
}

func fromText[T any](parse func(string) (T, error)) *json.Unmarshalers {
	return json.UnmarshalFromFunc(func(dec *jsontext.Decoder, into *T) error {
		token, err := dec.ReadToken()
		if err != nil || token.Kind() == 'n' {
			return err
		}
		*into, err = parse(token.String())
		return err
	})
}

func parseNumber(text string) (exact.Number, error) {
	n, err := exact.Parse(text)
	if err == nil {
		return n, nil
	}
	value, isNumber := new(big.Rat).SetString(text)
	if !isNumber || strings.Trim(text, "-.0123456789") != "" {
		return n, err
	}
	_, places, _ := strings.Cut(text, ".")
	return exact.FromRat(value, int32(len(places))), nil
}

func parseMoney(text string) (exact.Money, error) {
	n, err := parseNumber(text)
	if err != nil {
		return exact.Money{}, err
	}
	return exact.ToMoney(n)
}

func parseQuantity(text string) (pricing.Quantity, error) {
	figure, unit, _ := strings.Cut(text, " ")
	n, err := parseNumber(figure)
	return pricing.Quantity{Value: n, Unit: pricing.Unit(unit)}, err
}

func parsePrice(text string) (pricing.Price, error) {
	figure, unit, _ := strings.Cut(text, " ")
	n, err := parseNumber(figure)
	return pricing.Price{Value: n, Unit: pricing.PriceUnit(unit)}, err
}

func parseDate(text string) (calendar.Date, error) {
	day, err := time.Parse(time.DateOnly, text)
	return calendar.Of(day), err
}
