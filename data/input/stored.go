package input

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

// stored reads what this program wrote. A computed figure may be longer than anything that
// we let people type, and a deadline later, so none of the limits on input hold here.
var stored = json.JoinOptions(json.WithUnmarshalers(json.JoinUnmarshalers(
	json.UnmarshalFromFunc(decodeTariff),
	json.UnmarshalFromFunc(decodeText),
	json.UnmarshalFromFunc(decodeCount),
	storedText(storedNumber),
	storedText(storedMoney),
	storedText(storedQuantity),
	storedText(storedPrice),
	storedText(storedDate),
)), jsontext.AllowDuplicateNames(true))

// DecodeStored reads JSON that this program wrote. An error is ours and not the user's, so it is no problem.List.
func DecodeStored[T any](data []byte, into *T) error {
	if err := json.Unmarshal(data, into, stored); err != nil {
		return errors.New("JSON does not fit " + reflect.TypeFor[T]().String())
	}
	return nil
}

func storedText[T any](parse func(string) (T, error)) *json.Unmarshalers {
	return json.UnmarshalFromFunc(func(dec *jsontext.Decoder, into *T) error {
		token, err := dec.ReadToken()
		if err != nil || token.Kind() == 'n' {
			return err
		}
		*into, err = parse(token.String())
		return err
	})
}

func storedNumber(text string) (exact.Number, error) {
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

func storedMoney(text string) (exact.Money, error) {
	n, err := storedNumber(text)
	if err != nil {
		return exact.Money{}, err
	}
	return exact.ToMoney(n)
}

func storedQuantity(text string) (pricing.Quantity, error) {
	figure, unit, _ := strings.Cut(text, " ")
	n, err := storedNumber(figure)
	return pricing.Quantity{Value: n, Unit: pricing.Unit(unit)}, err
}

func storedPrice(text string) (pricing.Price, error) {
	figure, unit, _ := strings.Cut(text, " ")
	n, err := storedNumber(figure)
	return pricing.Price{Value: n, Unit: pricing.PriceUnit(unit)}, err
}

func storedDate(text string) (calendar.Date, error) {
	day, err := time.Parse(time.DateOnly, text)
	return calendar.Of(day), err
}
