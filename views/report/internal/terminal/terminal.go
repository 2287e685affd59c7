// Package terminal writes results as plain text with aligned columns.
package terminal

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/pricing/verify"
	"github.com/waermecheck/waermecheck/views/report/internal/content"
	"github.com/waermecheck/waermecheck/views/text"
)

// Printable keeps a user's text from steering the terminal.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if r == '\u00a0' || unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}

// Columns aligns rows. align has an l or an r for each column.
func Columns(align string, rows [][]string) string {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			width := widths[i]
			if align[i] == 'l' {
				width = -width
			}
			fmt.Fprintf(&line, "%*s  ", width, Printable(cell))
		}
		out.WriteString(strings.TrimRight(line.String(), " ") + "\n")
	}
	return out.String()
}

func section(title string, lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return "\n" + title + "\n" + indented(lines)
}

func sections(passages []content.Passage) string {
	return strings.Join(content.Each(passages, func(p content.Passage) string { return section(Printable(p.Title), p.Lines) }), "")
}

func indented(lines []string) string {
	var out strings.Builder
	for _, line := range lines {
		out.WriteString("  " + Printable(line) + "\n")
	}
	return out.String()
}

// headline also gives the verdict's code, in English.
func headline(l text.Lang, outcome verify.Outcome, verdict verify.Verdict, sentence string) string {
	word := l.Outcome(outcome)
	if l == text.EN {
		word += " (" + string(verdict) + ")"
	}
	return Printable(word+": "+sentence) + "\n"
}

func checkedSection(l text.Lang, aspects []text.Fact) string {
	return section(l.T("Was geprüft ist", "What was checked"), content.Each(aspects, func(f text.Fact) string { return f.Label + ": " + f.Value }))
}
