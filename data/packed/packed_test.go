package packed_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/packed"
	"github.com/waermecheck/waermecheck/data/tariffs"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

type figures struct {
	Number   exact.Number     `json:"number,omitzero"`
	Money    exact.Money      `json:"money,omitzero"`
	Quantity pricing.Quantity `json:"quantity,omitzero"`
	Price    pricing.Price    `json:"price,omitzero"`
	Date     calendar.Date    `json:"date,omitzero"`
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func gzipped(t *testing.T, text string) []byte {
	t.Helper()
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, err := io.WriteString(w, text)
	must(t, errors.Join(err, w.Close()))
	return out.Bytes()
}

func TestTheFormatIsGzippedJSONWithFiguresAsText(t *testing.T) {
	body, err := packed.Pack(map[string]figures{"b": {Number: exact.Must("1.50")}, "a": {Date: calendar.On(2025, 2, 1)}})
	must(t, err)
	r, err := gzip.NewReader(bytes.NewReader(body))
	must(t, err)
	text, err := io.ReadAll(r)
	must(t, err)
	if string(text) != `{"a":{"date":"2025-02-01"},"b":{"number":"1.50"}}` {
		t.Errorf("got %s", text)
	}
}

func TestWhatNobodyMayTypeStillOpens(t *testing.T) {
	for _, stored := range []string{
		`{"number":"0.123456789012"}`,
		`{"money":"-1234567890123.45"}`,
		`{"quantity":"1234567890123 kWh"}`,
		`{"price":"0.123456789012 ct/kWh"}`,
		`{"date":"2102-12-31"}`,
	} {
		if input.DecodeJSON([]byte(stored), &figures{}) == nil {
			t.Errorf("%s is within the limits on input, and shows nothing", stored)
		}
		var opened figures
		must(t, packed.Unpack(gzipped(t, stored), &opened))
		again, err := input.EncodeJSON(opened)
		if err != nil || string(again) != stored {
			t.Errorf("%s opens as %s (%v)", stored, again, err)
		}
	}
}

func TestAFieldOfAnotherVersionIsPassedOver(t *testing.T) {
	var opened figures
	must(t, packed.Unpack(gzipped(t, `{"other":[1],"money":"2.50"}`), &opened))
	if opened.Money.InCents() != 250 {
		t.Errorf("got %s", opened.Money)
	}
}

func TestATariffThatCameWithACheckOpensWholeAndPrepared(t *testing.T) {
	for id, file := range tariffs.Shipped() {
		tariff, err := tariffs.Parse(file)
		must(t, err)
		body, err := packed.Pack(pricing.TariffRef{Inline: tariff})
		must(t, err)
		var opened pricing.TariffRef
		must(t, packed.Unpack(body, &opened))
		again, err := packed.Pack(opened)
		must(t, err)
		if opened.ID != id || !bytes.Equal(again, body) || fmt.Sprint(opened.Inline.Keys()) != fmt.Sprint(tariff.Keys()) {
			t.Errorf("%s opens as another tariff", id)
		}
	}
}

func TestDamageIsOurErrorAndQuotesNothing(t *testing.T) {
	whole := gzipped(t, `{"money":"2.50"}`)
	for name, body := range map[string][]byte{
		"empty":       nil,
		"cut short":   whole[:len(whole)-4],
		"no JSON":     gzipped(t, `Musterweg`),
		"no figure":   gzipped(t, `{"money":"Musterweg"}`),
		"an exponent": gzipped(t, `{"number":"1e30"}`),
	} {
		err := packed.Unpack(body, &figures{})
		_, blamesUser := problem.From(err)
		if err == nil || blamesUser || strings.Contains(err.Error(), "Musterweg") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
