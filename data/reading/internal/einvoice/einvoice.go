// Package einvoice reads an invoice of EN 16931: XRechnung in UBL or CII, and the XML in a ZUGFeRD file.
package einvoice

import (
	"bytes"
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/token"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// IsXML reports whether a file begins as XML does, in any encoding.
func IsXML(file []byte) bool {
	head := input.ToUTF8(file[:min(len(file), 1024)])
	return bytes.HasPrefix(bytes.TrimSpace(head), []byte("<")) || bytes.HasPrefix(file, []byte("\xef\xbb\xbf<"))
}

// creditNotes are the type codes of EN 16931 whose positive amounts are owed to the customer.
var creditNotes = []string{"81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "532"}

// Read reads an invoice's XML.
func Read(file []byte) (extract.Document, error) {
	in, err := parse(file)
	if err != nil {
		return extract.Document{}, err
	}
	currency := strings.TrimSpace(in.currency)
	if currency != "EUR" && currency != "" {
		return extract.Document{Kind: extract.Other}, nil
	}
	if len(in.lines) > pricing.MaxLines {
		return extract.Document{Kind: extract.Other}, nil
	}
	seller, _, _ := strings.Cut(strings.TrimSpace(in.seller), "\n")
	if slices.Contains(creditNotes, strings.TrimSpace(in.typeCode)) {
		return extract.Document{Kind: extract.Other, IsCreditNote: true, Supplier: extract.Label(seller)}, nil
	}
	d := extract.Document{Kind: extract.Bill, Text: in.seller, Supplier: extract.Label(seller)}
	kept := heatLines(&d, in.lines)
	for _, l := range kept {
		d.Text += "\n" + l.name + " " + l.note
		addLine(&d, l)
	}
	if len(d.LeftOut) == 0 {
		addTotals(&d, in)
	} else {
		d.Doubt("supplier.gross", extract.Missing, extract.Place{})
	}
	setPeriod(&d, in)
	return d, nil
}

func parse(file []byte) (invoice, error) {
	decoder := xml.NewDecoder(bytes.NewReader(input.ToUTF8(file)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		t, err := decoder.Token()
		if err != nil {
			return invoice{}, problem.New(problem.NotADocument)
		}
		root, isElement := t.(xml.StartElement)
		if !isElement {
			continue
		}
		var in invoice
		switch root.Name.Local {
		case "Invoice", "CreditNote":
			var u ubl
			err = decoder.DecodeElement(&u, &root)
			in = u.invoice()
		case "CrossIndustryInvoice":
			var c cii
			err = decoder.DecodeElement(&c, &root)
			in = c.invoice()
		default:
			return in, problem.New(problem.NotADocument)
		}
		if err != nil || !money(in.gross).Known() {
			return in, problem.New(problem.DamagedDocument)
		}
		return in, nil
	}
}

func (l line) utility() extract.Utility {
	u := extract.UtilityOf(token.Words(token.Scan(l.name)))
	if u != "" {
		return u
	}
	return extract.UtilityOf(token.Words(token.Scan(l.note[:min(len(l.note), 300)])))
}

// heatLines leaves out the other utilities. An invoice without heat is read whole, and doubted as a whole.
func heatLines(d *extract.Document, lines []line) []line {
	namesHeat := slices.ContainsFunc(lines, func(l line) bool { return l.utility() == extract.Heat })
	namesOther := slices.ContainsFunc(lines, func(l line) bool { return l.utility().IsOther() })
	sellsHeat := slices.ContainsFunc(lines, func(l line) bool { return units[l.quantity.Unit].Kind() == pricing.KWh })
	if !namesHeat {
		if namesOther || !sellsHeat {
			d.Doubt("tariff", extract.NotHeat, extract.Place{})
		}
		return lines
	}
	var kept []line
	var section extract.Utility
	for _, l := range lines {
		if l.utility() != "" {
			section = l.utility()
		}
		if section.IsOther() {
			d.LeaveOut(section)
		} else {
			kept = append(kept, l)
		}
	}
	return kept
}

func addTotals(d *extract.Document, in invoice) {
	s := &d.Check.Supplier
	for _, a := range in.adjustments {
		line := pricing.SupplierLine{Label: "Zuschlag", Net: money(a.amount), VATRate: rate(a.rate)}
		charge := strings.TrimSpace(a.isCharge)
		if charge != "true" && charge != "1" {
			line.Label, line.Net = "Nachlass", line.Net.Neg()
		}
		reason := extract.Label(a.reason)
		if reason != "" {
			line.Label = reason
		}
		if line.Net.Sign() != 0 {
			s.Lines = append(s.Lines, line)
		}
	}
	s.Net, s.VAT, s.Gross, s.Prepaid, s.Balance = money(in.net), money(in.vat), money(in.gross), money(in.prepaid), money(in.due)
	if money(in.rounding).Sign() != 0 {
		s.Other = []pricing.OtherAmount{{Label: "Rundung", Amount: money(in.rounding)}}
	}
	sum := exact.NoMoney
	for _, line := range s.Lines {
		sum = sum.Add(line.Net)
	}
	if len(s.Lines) == 0 {
		d.Doubt("supplier.lines", extract.Missing, extract.Place{})
	} else if sum.Cmp(s.Net) != 0 {
		d.Doubt("supplier.net", extract.DoesNotAddUp, extract.Place{})
	}
	if s.Net.Add(s.VAT).Cmp(s.Gross) != 0 {
		d.Doubt("supplier.gross", extract.DoesNotAddUp, extract.Place{})
	}
	if s.Balance.Known() && !s.Gross.Sub(s.Prepaid).Add(s.OtherTotal()).Near(s.Balance, 2) {
		d.Doubt("supplier.balance", extract.DoesNotAddUp, extract.Place{})
	}
}

func setPeriod(d *extract.Document, in invoice) {
	c := &d.Check
	c.Period, c.BillDate = in.days.period(), date(in.issued)
	if c.From != 0 && len(d.LeftOut) == 0 {
		return
	}
	var span calendar.Period
	for _, line := range c.Supplier.Lines {
		if span.From == 0 {
			span = line.Period
		} else if line.From != 0 {
			span = span.Span(line.Period)
		}
	}
	if span.From != 0 {
		c.Period = span
	}
	if c.From == 0 {
		d.Doubt("from", extract.Missing, extract.Place{})
		d.Doubt("to", extract.Missing, extract.Place{})
	}
}

func (d days) period() calendar.Period {
	p := calendar.Period{From: date(d.from), To: date(d.to)}
	if p.From == 0 || p.To < p.From {
		return calendar.Period{}
	}
	return p
}

// date reads UBL's 2025-12-31, perhaps with a zone, and CII's 20251231. It is zero for anything else.
func date(text string) calendar.Date {
	text = strings.TrimSpace(text)
	if len(text) == 8 {
		text = text[:4] + "-" + text[4:6] + "-" + text[6:]
	}
	day, err := calendar.Parse(text[:min(len(text), 10)])
	if err != nil {
		return 0
	}
	return day
}

// number is unknown for anything but a decimal.
func number(text string) exact.Number {
	n, err := exact.Parse(strings.TrimPrefix(strings.TrimSpace(text), "+"))
	if err != nil {
		return exact.Number{}
	}
	return n
}

func money(text string) exact.Money {
	n := number(text)
	if !n.Known() {
		return exact.Money{}
	}
	m, _ := exact.ToMoney(n.Round(2)) // it has two places
	return m
}
