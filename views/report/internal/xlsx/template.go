package xlsx

import (
	"errors"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/views/report/internal/cells"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Template is an empty batch file with a list of the tariffs and a hint for each column.
func Template(l text.Lang, tariffs []*pricing.Tariff) ([]byte, error) {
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
		columns := content.Each(t.Inputs, func(in pricing.Input) string { return l.Of(in.Label) })
		rows = append(rows, []string{t.ID, l.TariffName(t), strings.Join(columns, "; ")})
	}
	rows = append(rows, []string{
		pricing.OwnID,
		l.T(
			"Versorger nicht in der Liste: Preise nach dem Hochladen eintragen",
			"Supplier not listed: enter the prices after the upload",
		),
	})
	for i, row := range rows {
		errs = append(errs, f.SetSheetRow(list, "A"+strconv.Itoa(i+1), &row))
	}
	for i, column := range cells.TemplateColumns(l) {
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
