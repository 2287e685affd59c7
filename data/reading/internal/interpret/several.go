package interpret

import (
	"regexp"

	"github.com/waermecheck/waermecheck/data/internal/wordbox"
	"github.com/waermecheck/waermecheck/data/reading/internal/extract"
)

// AreSeveral reports whether pages are those of more than one bill. Mixed up, their lines would seem to be billed twice.
func AreSeveral(pages []wordbox.Page) bool {
	return haveSeveralNumbers(pages) || haveSeveralTotals(pages)
}

var billNumber = regexp.MustCompile(`(?i)\bRechnung(?:s-?\s?(?:nummer|nr\.?)| Nr\.?)?:?\s([A-Z]{0,3}-?\d[\d/-]{6,}\d)\b`)

// haveSeveralNumbers goes by the first number in each file, since a bill may name the one that it replaces.
func haveSeveralNumbers(pages []wordbox.Page) bool {
	byFile := map[int]string{}
	for _, page := range pages {
		for _, r := range page.Rows {
			m := billNumber.FindStringSubmatch(r.Text)
			if m != nil && byFile[page.File] == "" {
				byFile[page.File] = m[1]
			}
		}
	}
	for _, one := range byFile {
		for _, other := range byFile {
			if len(one) == len(other) && differences(one, other) > 2 { // two may be misread
				return true
			}
		}
	}
	return false
}

func differences(a, b string) (count int) {
	for i := range len(a) {
		if a[i] != b[i] {
			count++
		}
	}
	return count
}

// haveSeveralTotals cuts the pages wherever a file or a first page begins, and looks for two whole bills.
func haveSeveralTotals(pages []wordbox.Page) bool {
	var whole []extract.Document
	start := 0
	for end := 1; end <= len(pages); end++ {
		if end < len(pages) && pages[end].File == pages[start].File {
			number, _ := numberOf(pages[end])
			if number != 1 {
				continue
			}
		}
		if end-start < len(pages) {
			d := Read(pages[start:end])
			if d.Kind == extract.Bill && d.IsWhole && !d.IsDoubted("from") {
				whole = append(whole, d)
			}
		}
		start = end
	}
	if len(whole) < 2 {
		return false
	}
	// A bill for two VAT periods may have a whole table for each, and then a sum of both.
	differ := whole[0].Check.Supplier.Gross.Cmp(whole[1].Check.Supplier.Gross) != 0
	together := Read(pages)
	linesOfBoth := len(whole[0].Check.Supplier.Lines) + len(whole[1].Check.Supplier.Lines)
	isSum := together.IsWhole && len(together.Check.Supplier.Lines) >= linesOfBoth
	return differ && !isSum
}
