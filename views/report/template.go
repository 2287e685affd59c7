package report

import (
	"errors"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/text"
)

func templateColumns(l text.Lang) []text.Fact {
	column := func(field, unit, de, en string) text.Fact {
		return text.Fact{Label: l.Column(field, nil) + unit, Value: l.T(de, en)}
	}
	return []text.Fact{
		column("reference", "", "Woran Sie die Rechnung erkennen, etwa die Wohnung.", "What you know the bill by, such as the flat."),
		column("building", "", "Für Zwischensummen. Darf leer bleiben.", "For subtotals. It may stay empty."),
		column("tariff", "", "Aus der Liste wählen. „own“ steht für eigene Preise.", "Pick from the list. \"own\" stands for your own prices."),
		column("from", "", "Erster Tag des Abrechnungszeitraums.", "The first day of the billing period."),
		column("to", "", "Letzter Tag des Abrechnungszeitraums.", "The last day of the billing period."),
		column("capacity", " (kW)", "Vereinbarte Leistung, auch Anschlusswert genannt.", "The contracted capacity (Anschlusswert)."),
		column("heat", " (kWh)", "Für MWh oder GJ die Einheit in der Überschrift ändern.", "For MWh or GJ, change the unit in the header."),
		column("meters", "", "Qn oder Qp, etwa 1,5. Mehrere Zähler mit + trennen.", "Qn or Qp, such as 1.5. Join several meters with +."),
		column("gross", "", "Mit Umsatzsteuer, vor Abzug von Abschlägen und Entlastung.", "With VAT, before instalments and relief come off."),
		column("prepaid", "", "Summe der gezahlten Abschläge. Darf leer bleiben.", "The sum of the instalments paid. It may stay empty."),
	}
}

// CSVTemplate is an empty batch file.
func CSVTemplate(l text.Lang) []byte {
	return append([]byte("\ufeff"), csvRows([][]cell{texts(mapped(templateColumns(l), func(f text.Fact) string { return f.Label })...)})...)
}

// XLSXTemplate is an empty batch file with a list of the tariffs and a hint for each column.
func XLSXTemplate(l text.Lang, tariffs []*pricing.Tariff) ([]byte, error) {
	f := excelize.NewFile()
	defer f.Close()
	bills, list := l.T("Rechnungen", "Bills"), l.T("Tarife", "Tariffs")
	_, errSheet := f.NewSheet(list)
	head, errHead := f.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	date, errDate := f.NewStyle(&excelize.Style{CustomNumFmt: new("dd.mm.yyyy")})
	errs := []error{
		errSheet,
		errHead,
		errDate,
		f.SetSheetName("Sheet1", bills),
		f.SetColWidth(bills, "A", "J", 25),
		f.SetColWidth(list, "A", "A", 26),
		f.SetColWidth(list, "B", "C", 64),
		f.SetColStyle(bills, "D:E", date), f.SetRowStyle(bills, 1, 1, head), f.SetRowStyle(list, 1, 1, head),
		f.SetPanes(bills, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
	}
	rows := [][]string{{l.T("Kennung", "Key"), l.T("Bezeichnung", "Description"), l.T("Weitere mögliche Spalten", "Further possible columns")}}
	for _, t := range tariffs {
		rows = append(rows, []string{t.ID, l.TariffName(t), strings.Join(mapped(t.Inputs, func(in pricing.Input) string { return l.Of(in.Label) }), "; ")})
	}
	rows = append(
		rows,
		[]string{
			pricing.OwnID,
			l.T(
				"Versorger nicht in der Liste: Preise nach dem Hochladen eintragen",
				"Supplier not listed: enter the prices after the upload",
			),
		},
	)
	for i, row := range rows {
		errs = append(errs, f.SetSheetRow(list, "A"+strconv.Itoa(i+1), &row))
	}
	for i, column := range templateColumns(l) {
		letter := string(rune('A' + i))
		hint := excelize.NewDataValidation(true)
		hint.Sqref = letter + "2:" + letter + "5000"
		hint.SetInput(column.Label, column.Value)
		if column.Label == l.Column("tariff", nil) {
			hint.SetSqrefDropList(list + "!$A$2:$A$" + strconv.Itoa(len(rows)))
		}
		errs = append(errs, f.SetCellStr(bills, letter+"1", column.Label), f.AddDataValidation(bills, hint))
	}
	out, err := f.WriteToBuffer()
	if err = errors.Join(append(errs, err)...); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}
