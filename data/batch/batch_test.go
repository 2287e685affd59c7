package batch_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/waermecheck/waermecheck/data"
	"github.com/waermecheck/waermecheck/data/batch"
	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
)

// All files are made up. Their heat costs 10 ct a kWh in 2025, so 10,000 kWh are 1,190 € gross.
const header = "Objekt;Verbrauch (kWh);Rechnungsbetrag\n"

type opened struct {
	source  *batch.Source
	reader  *batch.Reader
	notices []tally.Notice
}

// open takes a file as far as the command does before it checks a row.
func open(file string, notation input.Notation, limits batch.Limits) (opened, error) {
	year := calendar.Period{From: calendar.On(2025, 1, 1), To: calendar.On(2025, 12, 31)}
	prices := map[pricing.Key]pricing.Price{pricing.Energy: {Value: exact.Int(10), Unit: pricing.CentsPerKWh}}
	source, err := batch.Open(strings.NewReader(file), int64(len(file)), nil, "", limits)
	if err != nil {
		return opened{}, err
	}
	catalogue := &data.Catalogue{}
	settings, notices := source.Understand(catalogue, batch.Settings{
		Columns:  source.Columns,
		Tariff:   pricing.OwnID,
		Period:   year,
		Notation: notation,
		Prices:   map[string][]pricing.PricePeriod{pricing.OwnID: {{Period: year, Prices: prices}}},
	})
	survey, err := source.Survey(settings.Columns)
	if err != nil {
		return opened{}, err
	}
	reader, err := batch.NewReader(catalogue, settings, survey)
	return opened{source, reader, append(notices, survey.Notices...)}, err
}

func mustOpen(t *testing.T, file string) opened {
	t.Helper()
	o, err := open(file, input.Undecided, batch.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func (o opened) run(t *testing.T, emit func([]*tally.Entry) error) error {
	count := func(entries []*tally.Entry) (int, error) { return len(entries), nil }
	return batch.Run(t.Context(), o.source, o.reader, verify.Brief, count, func(entries []*tally.Entry, counted int) error {
		if counted != len(entries) {
			t.Errorf("a chunk of %d came with what was prepared for one of %d", len(entries), counted)
		}
		return emit(entries)
	})
}

func (o opened) rows(t *testing.T) (rows []tally.Row) {
	t.Helper()
	err := o.run(t, func(entries []*tally.Entry) error {
		for _, e := range entries {
			rows = append(rows, e.Row)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func (o opened) wantRows(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, r := range o.rows(t) {
		got = append(got, fmt.Sprint(r.Reference, " ", r.Verdict, " ", r.Gross))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func (o opened) wantNotice(t *testing.T, kind tally.NoticeKind) {
	t.Helper()
	if !slices.ContainsFunc(o.notices, func(n tally.Notice) bool { return n.Kind == kind }) {
		t.Errorf("no %s among %v", kind, o.notices)
	}
}

func TestTheSameBillsInSeveralLayouts(t *testing.T) {
	for name, file := range map[string]string{
		"German":           header + "A;10.000;1.190,00\nB;20.000;2.499,00\n",
		"English":          "Reference,Consumption (kWh),Gross\nA,\"10,000\",1190.00\nB,\"20,000\",2499.00\n",
		"below a title":    "Heizkosten\n\n" + header + "A;10000;1190,00\nB;20000;2499,00\n",
		"in MWh":           "Rechnungsbetrag;Verbrauch (MWh);Objekt\n1190,00;10,0;A\n2499,00;20,0;B\n",
		"with readings":    "Objekt;Anfangsstand;Endstand;Rechnungsbetrag\nA;500;10500;1190,00\nB;1000;21000;2499,00\n",
		"with typed units": header + "A;10 MWh;1.190,00 €\nB;72 GJ;2.499,00 €\n",
	} {
		t.Run(name, func(t *testing.T) { mustOpen(t, file).wantRows(t, "A matches 1190.00", "B overcharged 2380.00") })
	}
}

func TestABadRowNamesItsCellAndStopsNoOther(t *testing.T) {
	rows := mustOpen(t, header+"A;viel;1190,00\nB;10000;1190,00\n").rows(t)
	if len(rows) != 2 || rows[0].Verdict != tally.Failed || rows[1].Verdict != verify.Matches {
		t.Fatalf("got %+v", rows)
	}
	p := rows[0].Problems[0]
	if p.Line != 2 || p.Field != "Verbrauch (kWh)" || p.Code != problem.NotANumber {
		t.Errorf("got %v", p)
	}
}

func TestWhatIsLeftOutIsNamed(t *testing.T) {
	o := mustOpen(t, "Objekt;Verbrauch (kWh);Rechnungsbetrag;Xyz\nA;10000;1190,00;7\nB;20000;2380,00;8\nSumme;30000;3570,00;\n")
	o.wantRows(t, "A matches 1190.00", "B matches 2380.00")
	o.wantNotice(t, tally.SumRow)
	o.wantNotice(t, tally.UnusedColumn)
}

func TestARepeatedRowStaysOutOfTheSums(t *testing.T) {
	o := mustOpen(t, header+"A;10000;1309,00\nB;5000;595,00\nA;10000;1309,00\n")
	rows := o.rows(t)
	if len(rows) != 3 || !rows[0].Counts() || rows[2].Counts() || rows[2].DuplicateOf != 2 {
		t.Errorf("got %+v", rows)
	}
	o.wantNotice(t, tally.DuplicateRow)
}

func TestAColumnThatIsNetInEveryBillIsReadAsNet(t *testing.T) {
	o := mustOpen(t, header+"A;10000;1000,00\nB;20000;2000,00\nC;5000;500,00\n")
	o.wantRows(t, "A matches 1190.00", "B matches 2380.00", "C matches 595.00")
	o.wantNotice(t, tally.ReadAs)
}

func TestTheHeatOfASecondMeterIsAskedAboutAndAccusesNobody(t *testing.T) {
	o := mustOpen(t, `Objekt;kWh alter Zähler;kWh neuer Zähler;Rechnungsbetrag
A;10000;;1190,00
B;6000;4000;1190,00
C;20000;;2380,00
D;5000;;595,00`)
	if b := o.rows(t)[1]; b.Verdict != tally.Failed || b.Problems[0].Code != problem.MissedColumn {
		t.Errorf("got %+v", b)
	}
	if q := o.reader.Questions; len(q) != 1 || q[0].Column != 2 || q[0].Readings[0].Field != batch.Heat {
		t.Errorf("got %+v", q)
	}
}

func TestWhatStopsAWholeFile(t *testing.T) {
	for want, file := range map[problem.Code]string{
		problem.NoBills:         header,
		problem.AmbiguousNumber: header + "A;5.100;700\n",
		problem.MissingColumn:   "Objekt;Leistung (kW);Rechnungsbetrag\nA;10;1190,00\n",
		problem.TooManyRows:     header + "A;1000;119,00\nB;5000;595,00\nC;2000;238,00\n",
	} {
		_, err := open(file, input.Undecided, batch.Limits{MaxRows: 2})
		problems, _ := problem.From(err)
		if len(problems) != 1 || problems[0].Code != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestTheUserDecidesANotationThatTheFileLeavesOpen(t *testing.T) {
	o, err := open("Objekt;Verbrauch (kWh);Leistung (kW)\nA;5.100;10\n", input.DecimalComma, batch.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	o.wantRows(t, "A computed 606.90")
}

func manyRows(count int) string {
	var file strings.Builder
	for i := range count {
		fmt.Fprintf(&file, "WE %d;10000;1190,00\n", i)
	}
	return header + file.String()
}

func TestChunksComeInTheOrderOfTheFile(t *testing.T) {
	const count = 5*batch.ChunkSize + 1
	rows := mustOpen(t, manyRows(count)).rows(t)
	if len(rows) != count || !slices.IsSortedFunc(rows, func(a, b tally.Row) int { return a.Number - b.Number }) {
		t.Errorf("got %d rows, or another order", len(rows))
	}
}

func TestAFailedWriteEndsTheRun(t *testing.T) {
	errFull, writes := errors.New("the disk is full"), 0
	err := mustOpen(t, manyRows(20*batch.ChunkSize)).run(t, func([]*tally.Entry) error {
		writes++
		return errFull
	})
	if !errors.Is(err, errFull) || writes != 1 {
		t.Errorf("got %v after %d writes", err, writes)
	}
}
