// Package bundle packs the PDFs of a whole batch into one zip file.
package bundle

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/klauspost/compress/zip"

	"github.com/waermecheck/waermecheck/pricing"
	"github.com/waermecheck/waermecheck/pricing/calendar"
	"github.com/waermecheck/waermecheck/pricing/tally"
	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/letter"
	"github.com/waermecheck/waermecheck/views/report/internal/pdf"
	"github.com/waermecheck/waermecheck/views/text"
)

// Bundle streams a zip with the dossier, a joint letter to each supplier, and each bill's report and letter.
type Bundle struct {
	// Today dates the letters.
	Today calendar.Date
	// Headers are those of the table, in which the customers' names and addresses are looked for.
	Headers []string
	// Name and Address are the association's, and Recipient is the supplier with its address. Each may be empty.
	Name, Address, Recipient string

	dossier pdf.Dossier
	out     *zip.Writer
	joint   []*letter.Joint
	taken   map[string]int
}

// New starts the file.
func New(to io.Writer, d pdf.Dossier) *Bundle {
	return &Bundle{Today: d.Made, dossier: d, out: zip.NewWriter(to), taken: map[string]int{}}
}

// Add writes the documents of entries with full results. A row that stays out of the sums gets no letter.
func (b *Bundle) Add(entries []*tally.Entry) error {
	l := b.dossier.Lang
	b.AddToJointLetters(entries)
	for _, e := range entries {
		if e.Result == nil {
			continue
		}
		name := b.freeName(cmp.Or(e.Row.Name(), l.T("Zeile %s", "row %s", strconv.Itoa(e.Row.Number))))
		err := b.write(l.T("Berichte/", "reports/")+name, func() ([]byte, error) {
			return pdf.Bill(l, e.Check, e.Result, l.RowTitle(e.Row), b.dossier.Made)
		})
		if kind := letterFor(e); err == nil && kind != "" {
			who := senderOf(b.Headers, e)
			who.Recipient = b.Recipient
			single := letter.AboutBill(kind, e.Check, e.Result, who, b.Today)
			single.Subject += "\n" + cmp.Or(e.Row.Name(), text.DE.RowTitle(e.Row))
			if number := cellUnder(invoices, b.Headers, e); number != "" {
				single.Subject += ", Rechnung " + number
			}
			err = b.write(l.T("Briefe/", "letters/")+name, func() ([]byte, error) { return pdf.Letter(single) })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// letterFor returns no letter for a bill in which nothing is wrong or open.
func letterFor(e *tally.Entry) verify.Letter {
	kinds := e.Result.Letters(pricing.Owner)
	if !e.Row.IsUnsettled() || !e.Row.Counts() || len(kinds) == 0 || kinds[0] == verify.CapacityCut {
		return ""
	}
	return kinds[0]
}

// AddToJointLetters is for entries whose own documents go into another zip.
func (b *Bundle) AddToJointLetters(entries []*tally.Entry) {
	for _, e := range entries {
		if e.Result == nil || !e.Row.Counts() || e.Row.Verdict != verify.Overcharged || !slices.Contains(e.Result.Letters(pricing.Owner), verify.Objection) {
			continue
		}
		at := slices.IndexFunc(b.joint, func(j *letter.Joint) bool { return j.Supplier == letter.SupplierOf(e) })
		if at < 0 {
			at, b.joint = len(b.joint), append(b.joint, &letter.Joint{Supplier: letter.SupplierOf(e)})
		}
		b.joint[at].Add(e)
	}
}

// Close writes the dossier and the joint letters.
func (b *Bundle) Close(s *tally.Summary) error {
	err := b.write("Dossier", func() ([]byte, error) { return b.dossier.PDF(s) })
	for _, j := range b.joint {
		name := b.freeName(b.dossier.Lang.T("Sammelbrief %s", "Joint letter %s", j.Supplier))
		joint := j.Letter(letter.Parties{Name: b.Name, Address: b.Address, Recipient: b.Recipient}, b.Today, b.dossier.Example)
		err = errors.Join(err, b.write(name, func() ([]byte, error) { return pdf.Letter(joint) }))
	}
	return errors.Join(err, b.out.Close())
}

func (b *Bundle) write(name string, render func() ([]byte, error)) error {
	file, err := render()
	if err != nil {
		return err
	}
	part, err := b.out.CreateHeader(&zip.FileHeader{Name: name + ".pdf", Modified: b.Today.Time()})
	if err == nil {
		_, err = part.Write(file)
	}
	return err
}

// freeName keeps only letters, digits and hyphens, so that no reference can name a path. A name that is taken gets a number.
func (b *Bundle) freeName(text string) string {
	const longest = 80
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' })
	letters := []rune(strings.Join(words, " "))
	name := cmp.Or(strings.TrimSpace(string(letters[:min(len(letters), longest)])), "-")
	key := strings.ToLower(name)
	b.taken[key]++
	if b.taken[key] > 1 {
		name += " (" + strconv.Itoa(b.taken[key]) + ")"
	}
	return name
}
