package batch

import (
	"cmp"
	"hash/maphash"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/waermecheck/waermecheck/data/input"
	"github.com/waermecheck/waermecheck/data/internal/sheet"
	"github.com/waermecheck/waermecheck/data/table"
	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/problem"
	"github.com/waermecheck/waermecheck/pricing/tally"
)

// Row is a bill: its first row, and any that go on with it. Sheet is set where several sheets are read.
type Row struct {
	Sheet string
	table.Row
	More []table.Row
	// Heading is the building that stands on a row of its own above the bill.
	Heading string
	// DuplicateOf is the number of an earlier row with the same cells, or zero.
	DuplicateOf int
}

// Rows yields the bills, and leaves out repeated headers, sums and remarks.
func (s *Source) Rows(columns []Column) iter.Seq2[Row, error] {
	return s.bills(columns, func(tally.Notice) {})
}

// bills also tells of each row that is left out.
func (s *Source) bills(columns []Column, skipped func(tally.Notice)) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		count, seen := 0, duplicates{seed: maphash.MakeSeed(), rows: map[uint64]int32{}}
		for _, p := range s.parts {
			w := newWalk(columns)
			if len(s.parts) > 1 {
				w.sheet = p.sheet.Name
			}
			w.skipped = skipped
			for bill, err := range w.through(p) {
				count++
				if s.limits.MaxRows > 0 && count > s.limits.MaxRows {
					err = problem.New(problem.TooManyRows, strconv.Itoa(s.limits.MaxRows))
				}
				bill.DuplicateOf = seen.earlier(bill, columns)
				if !yield(bill, err) || err != nil {
					return
				}
			}
		}
	}
}

type duplicates struct {
	seed maphash.Seed
	rows map[uint64]int32
}

// earlier goes by the columns that are read. Without a name, two equal bills may well be neighbours'.
func (d duplicates) earlier(bill Row, columns []Column) int {
	var h maphash.Hash
	h.SetSeed(d.seed)
	isNamed := false
	for i, c := range columns {
		text := bill.At(i).Text
		if c.Field != "" || !isDigits(text) && c.Header != "" && !isRemark.MatchString(c.Header) {
			_, _ = h.WriteString(text + "\x00") // it never fails
		}
		isNamed = isNamed || text != "" && (c.Field == Reference || c.Field == Building)
	}
	_, _ = h.WriteString(bill.Heading)
	key := h.Sum64()
	if first, found := d.rows[key]; found && isNamed {
		return int(first)
	}
	d.rows[key] = int32(bill.Number) //nolint:gosec // only for a message
	return 0
}

var isRemark = regexp.MustCompile(`(?i)^(bemerk|notiz|hinweis|kommentar|anmerk|remark|note|comment)`)

// walk sorts the rows of one sheet.
type walk struct {
	columns []Column
	at      map[Field]int
	sheet   string
	skipped func(tally.Notice)

	heading string
	// above has the last row of a bill, with what it took from the rows before.
	above table.Row
	sums  sheet.Sums
}

func newWalk(columns []Column) *walk {
	w := &walk{columns: columns, at: map[Field]int{}}
	for i, c := range slices.Backward(columns) {
		w.at[c.Field] = i
	}
	for _, f := range []Field{Gross, Net, Heat} {
		if at, has := w.at[f]; has && len(w.sums.Columns) < 2 {
			w.sums.Columns = append(w.sums.Columns, at)
		}
	}
	return w
}

func (w *walk) cell(row table.Row, f Field) table.Cell {
	at, has := w.at[f]
	if !has {
		return table.Cell{}
	}
	return row.At(at)
}

func (w *walk) through(p part) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		var bill Row
		for row, err := range p.sheet.Rows {
			if err != nil {
				yield(Row{}, err)
				return
			}
			if row.Number <= p.header {
				continue
			}
			row = p.inOrder(row)
			if reason := w.reasonToSkip(row, bill); reason != "" {
				w.skipped(tally.Notice{Kind: reason, Sheet: w.sheet, Row: row.Number, Text: sheet.FirstText(row)})
				continue
			}
			if bill.Number != 0 && w.continues(bill, row) {
				bill.More = append(bill.More, row)
				w.sums.Add(row, false)
				continue
			}
			if bill.Number != 0 && !yield(bill, nil) {
				return
			}
			w.sums.Add(row, true)
			bill = Row{Sheet: w.sheet, Row: w.filledDown(row), Heading: w.heading}
		}
		if bill.Number != 0 {
			yield(bill, nil)
		}
	}
}

// filledDown takes a building that is named once for its group, and a ditto, from the bill above. So it does a tariff or period that goes with such a building.
func (w *walk) filledDown(row table.Row) table.Row {
	_, hasBuildings := w.at[Building]
	isInGroup := hasBuildings && w.cell(row, Building).Text == ""
	for i, c := range w.columns {
		text := row.At(i).Text
		isOfGroup := c.Field == Building || c.Field == Tariff || c.Field == From || c.Field == To || c.Field == Period || c.Field.isPrice()
		if text == "" && isInGroup && isOfGroup || text != "" && len(text) < 9 && slices.Contains(dittos, text) {
			row.Cells = append(row.Cells, make([]table.Cell, max(0, i+1-len(row.Cells)))...)
			row.Cells[i] = w.above.At(i)
		}
	}
	w.above = row
	return row
}

// counts returns how many of a row's cells hold figures, how many say which bill it is, and how many repeat their header.
func (w *walk) counts(row table.Row) (figures, identity, headers int) {
	for i, c := range w.columns {
		cell := row.At(i)
		switch {
		case cell.Repeated || cell.Text == "" && cell.Kind != table.Uncomputed:
		case cell.Text != "" && (cell.Text == c.Header || cell.Text[0] > '9' && slices.Contains(strings.Split(c.Header, "\n"), cell.Text)):
			headers++
		case c.Field == Tariff || c.Field == From || c.Field == To || c.Field == Period:
			identity++
		case c.Field.isNumeric() && (i > 0 || len(cell.Text) < 20):
			figures++
		}
	}
	return figures, identity, headers
}

// reasonToSkip is empty for any row that can be a bill, so that a damaged one is reported and not lost.
func (w *walk) reasonToSkip(row table.Row, before Row) tally.NoticeKind {
	figures, identity, headers := w.counts(row)
	_, isLineTable := w.at[Item]
	switch {
	case sheet.IsOnlyZeros(row):
		return tally.TextRow
	case headers > 1 && figures == 0:
		return tally.HeaderRow
	case !slices.ContainsFunc(w.columns, func(c Column) bool { return c.Field != "" }):
		return ""
	case figures == 0 && identity < 2 && sheet.Filled(row) < 3:
		w.takeHeading(row)
		return tally.TextRow
	case isLineTable && w.cell(row, Item).Text != "" && (before.Number == 0 || w.continues(before, row)) && !w.sums.IsGrandTotal(row):
		return ""
	case identity > 1 && !isLineTable && (w.cell(row, Reference).Text != "" || w.cell(row, Building).Text != "") && !w.sums.MayBeSum(row):
		return ""
	}
	label := input.Fold(w.cell(row, Building).Text + " " + w.cell(row, Reference).Text + " " + w.cell(row, Item).Text)
	if label == "" && !sheet.IsFigure(table.Cell{Text: sheet.FirstText(row)}) {
		label = input.Fold(sheet.FirstText(row))
	}
	isCalledSum := sheet.MentionsSum(label)
	if w.sums.TakeAsSum(row, isCalledSum, identity > 0 && !isCalledSum) || identity < 2 && sheet.IsSumsLabel(label) {
		return tally.SumRow
	}
	return ""
}

// takeHeading takes a short text for the building of the bills below, where no column says otherwise.
func (w *walk) takeHeading(row table.Row) {
	text := sheet.FirstText(row)
	isName := len(strings.Fields(text)) <= 6 && !strings.HasPrefix(text, "*") && !sheet.IsSumsLabel(input.Fold(text))
	if at, has := w.at[Building]; has && isName && row.At(at).Text != "" {
		w.above = row
	} else if isName {
		w.heading = strings.TrimSuffix(text, ":")
	}
	w.sums.CloseGroup()
}

// continues reports whether a row is a further line of a bill, or the second half of a meter change or of a year.
func (w *walk) continues(bill Row, row table.Row) bool {
	if len(bill.More) >= pricing.MaxLines {
		return false
	}
	for _, f := range []Field{Reference, Building, Invoice} {
		own, first := w.cell(row, f).Text, w.cell(bill.Row, f).Text
		isSame := own == "" || own == first || slices.Contains(dittos, own) || first != "" && f == Reference && sameButForMeter(own, first)
		if !isSame {
			return false
		}
	}
	if _, isLineTable := w.at[Item]; isLineTable {
		return true
	}
	amount := func(r table.Row) table.Cell { return cmp.Or(w.cell(r, Gross), w.cell(r, Net)) }
	hasAmount := func(r table.Row) bool {
		return !sheet.IsBlank(amount(r).Text) && !amount(r).Repeated && !isReferral(amount(r))
	}
	_, hasReference := w.at[Reference]
	_, hasBuilding := w.at[Building]
	_, hasGross := w.at[Gross]
	_, hasNet := w.at[Net]
	hasHeat := w.cell(row, Heat).Text != "" || w.cell(row, End).Text != ""
	isBilled := hasAmount(bill.Row) || slices.ContainsFunc(bill.More, hasAmount)
	if !hasHeat || !hasReference && !hasBuilding || !hasGross && !hasNet || isBilled && hasAmount(row) {
		return false
	}
	// Two years of one flat are two bills, though one lacks its amount.
	first, _ := readDays(cmp.Or(w.cell(bill.Row, From), w.cell(bill.Row, Period)), input.DayFirst)
	last, _ := readDays(cmp.Or(w.cell(row, To), w.cell(row, Period)), input.DayFirst)
	return first.From == 0 || last.To == 0 || first.Span(last).Days() <= 400
}

func isReferral(cell table.Cell) bool {
	return slices.Contains(dittos, cell.Text) || cell.Text[0] > '9' && !strings.ContainsAny(cell.Text, "0123456789")
}

var meterWords = regexp.MustCompile(`(?i)[\s,(–-]*((alter|neuer|[12]\.) )?(zähler|wmz)\w*.*|\s*\((alt|neu)\)`)

func sameButForMeter(a, b string) bool {
	// The pattern is slow, and this runs for every row.
	isAbout := func(text string) bool {
		lower := strings.ToLower(text)
		return (strings.Contains(lower, "zähler") || strings.Contains(lower, "wmz") || strings.Contains(lower, "(")) && meterWords.MatchString(text)
	}
	if !isAbout(a) && !isAbout(b) {
		return false
	}
	a, b = meterWords.ReplaceAllString(a, ""), meterWords.ReplaceAllString(b, "")
	return a == b || a == ""
}
