package input

import (
	"regexp"
	"strings"
)

var decimalComma = regexp.MustCompile(`(\d),(\d)`)

// Formula reads a formula as a German contract prints it, with decimal commas
// and semicolons between values. Every character keeps its place.
func Formula(text string) string {
	if !strings.Contains(text, ".") {
		text = decimalComma.ReplaceAllString(text, "$1.$2")
	}
	return strings.ReplaceAll(text, ";", ",")
}
